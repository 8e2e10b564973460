package shell

import (
	"testing"

	"github.com/kmplab/kmplab/app/internal/lab"
	"github.com/kmplab/kmplab/app/internal/link"
)

func TestEmbeddingOverridesTheViewsOwnRange(t *testing.T) {
	e := newEmbedding("https://example.org/", link.To("learn").With("from", "2").With("to", "9").With("play", "1"), lab.Options{})
	for _, c := range []struct{ from, to, want, problem string }{
		{e.from, e.to, "view=learn&play=1&from=2&to=9&embed=1", ""},
		{" 4 ", "", "view=learn&play=1&from=4&embed=1", ""},
		{"10", "9", "view=learn&play=1&embed=1", "the last step, 9, is before the first, 10"},
		{"", "-1", "view=learn&play=1&embed=1", "“-1” is not a step number"},
	} {
		e.from, e.to = c.from, c.to
		problem := ""
		if err := e.rangeError(); err != nil {
			problem = err.Error()
		}
		if e.fragment() != c.want || problem != c.problem {
			t.Errorf("%q to %q gave %q and %q", c.from, c.to, e.fragment(), problem)
		}
	}
}

func TestEmbeddingElementCode(t *testing.T) {
	e := newEmbedding("https://example.org/lab/index.html?a=/b", link.To("search").With("pattern", "\"><b>&\r\n"), lab.Options{Locked: true})
	e.element = true
	want := `<script src="https://example.org/lab/embed.js"></script>
<kmp-lab view="search" pattern="&quot;&gt;&lt;b&gt;&amp;&#13;&#10;" lock="1"></kmp-lab>`
	if got := e.code(); got != want {
		t.Errorf("got %s", got)
	}
}

func TestEmbeddingKnowsAPrivateAddress(t *testing.T) {
	for page, want := range map[string]bool{
		"https://example.org/lab/": true, "http://127.0.0.1:8080/": false, "http://[::1]/": false, "file:///kmplab.html": false,
	} {
		if got := (&embedding{page: page}).reachable(); got != want {
			t.Errorf("%s: reachable is %v", page, got)
		}
	}
}

func TestOnlyLinksToLoadedDataLeaveItOut(t *testing.T) {
	for _, c := range []struct {
		state link.Params
		want  bool
	}{
		{link.To("search"), true}, {link.To("learn"), false},
		{link.To("discover"), true}, {link.To("discover").With("seed", "1"), false},
		{link.To("compare").With("source", "loaded").With("seed", "1"), true}, {link.To("compare").With("source", "random"), false},
	} {
		if got := needsLoadedData(c.state); got != c.want {
			t.Errorf("%s: got %v", c.state, got)
		}
	}
}
