package bench

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/kmplab/kmplab/web/internal/browser"
)

// compareRun presses a button and waits for the algorithms to agree, in milliseconds.
func compareRun(p *browser.Page, button string) float64 {
	start := time.Now()
	p.Click(button)
	p.Run(`while (document.querySelector("#compare-cancel")) await new Promise((done) => setTimeout(done, 20))`)
	p.WaitText("#compare-status", "algorithms agree")
	return time.Since(start).Seconds() * 1000
}

// BenchmarkCompare runs each experiment as it opens, and then times naive, KMP
// and the fast path on the whole corpus.
func BenchmarkCompare(b *testing.B) {
	p := browser.Open(b, "view=compare")
	p.WaitText("#compare-status", "algorithms agree")
	for _, experiment := range []string{"text", "pattern", "alphabet", "cases", "time-text", "time-pattern"} {
		reportLimit("Compare, experiment "+experiment, compareRun(p, "#compare-experiment-"+experiment)/1000, 10, "s")
	}
	fmt.Println(p.Text("#compare-search-time-finding"))

	p.Run("location.hash = 'view=compare&experiment=time-pattern&from=15&to=15&trials=3&algorithms=naive,kmp,auto'")
	p.Upload("#file", corpus(b))
	p.WaitText(".compare-caption", "records joined")
	p.WaitText("#compare-status", "algorithms agree")
	reportLimit("Compare, 3 timings each on the corpus", compareRun(p, "#compare-whole")/1000, 30, "s")
	p.WaitText(".compare-caption", "101,041,445")
	var medians []float64
	for _, cell := range p.Texts("#compare-search-time td") {
		ms, err := strconv.ParseFloat(strings.ReplaceAll(strings.Fields(cell)[0], ",", ""), 64)
		check(b, err)
		medians = append(medians, ms)
	}
	report("Compare, naive on the corpus", medians[0], "KMP", medians[1], 1)
	report("Compare, fast path on the corpus", medians[2], "KMP", medians[1], 10)
}
