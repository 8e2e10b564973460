package browsertest

import (
	"strings"
	"testing"

	"github.com/kmplab/kmplab/web/internal/browser"
)

func TestSearchByScriptTakesWhatDiscoverShows(t *testing.T) {
	for fragment, want := range map[string][2]int{
		"view=discover&sample=ten":                          {10, 802},
		"view=discover&sequences=6&bases=50&l=9&d=1&seed=3": {6, 300},
	} {
		p := browser.NewPage(t)
		p.Visit(browser.URL + "#" + fragment)
		got := browser.Eval[[2]int](p, `const [records, found] = await Promise.all([
			kmplab.records(), kmplab.search({patterns: ["N"], strand: "forward"})]);
			return [records.length, found.total]`)
		if got != want {
			t.Errorf("%s: %v records and letters, want %v", fragment, got, want)
		}
	}
}

func TestSearchSpeaksOfRNAAndOfTinyChances(t *testing.T) {
	p := browser.Open(t, "")
	p.Run(`await kmplab.load(">r\nAUGGCUUAGGCAUU"); await kmplab.search({patterns: ["GGCUUAGGCA"]})`)
	p.WaitText("#summary", "by chance: under 0.001")
	if table := p.Text("#prefix-table"); !strings.Contains(table, "U") || strings.Contains(table, "\nT\n") {
		t.Errorf("the prefix table reads %q", table)
	}
}
