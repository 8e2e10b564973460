package draw

import (
	"math/rand/v2"
	"testing"
)

func TestWindowShowsWhatIsWantedAndOtherwiseStaysStill(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var w window
	for range 5000 {
		size, from := 12+random.IntN(2), random.IntN(90)
		wanted, first := span(from, from+1+random.IntN(10)), w.first
		inView := first <= wanted.From && wanted.To <= first+size && first+size <= 100
		w.follow(wanted, size, 100)
		if shown := w.shown(); !shown.Has(wanted.From) || !shown.Has(wanted.To-1) || shown.To-shown.From != size || inView && w.first != first {
			t.Fatalf("for %v it went from %d to %v", wanted, first, shown)
		}
	}
}

func TestWindowKeepsAPageThatWasTurned(t *testing.T) {
	var w window
	w.follow(span(3, 4), 10, 100)
	w.moveTo(50)
	if w.follow(span(3, 4), 10, 100); w.first != 50 {
		t.Errorf("drawing again turned back to %d", w.first)
	}
}
