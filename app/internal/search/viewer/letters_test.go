package viewer

import "testing"

func TestLettersStayText(t *testing.T) {
	got := markUp([]rune("<b>&é\n"), "011500", 0xff, false)
	want := `&lt;<mark class="is-forward">b&gt;</mark><mark class="is-forward is-overlap">&amp;</mark><span class="seq-cell">é</span><span class="seq-cell">↵</span>`
	if got != want {
		t.Errorf("got %s", got)
	}
	if got := markUp([]rune("<"), "2", 0xff, true); got != `<mark class="is-reverse"><span class="seq-cell">&lt;</span></mark>` {
		t.Errorf("in wide cells: %s", got)
	}
}
