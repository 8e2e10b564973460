package search

import (
	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/internal/seq"
)

const stepsPerPause = 1 << 18

// textbookRun counts hits with a textbook algorithm. It makes the comparisons
// of one search for each record and track, though it streams block by block.
type textbookRun struct {
	*Index
	pause    Pause
	matchers []*literalMatcher // by track
	states   []kmp.State
	text     foldedLetters
	work     int
}

func (x *Index) countByTextbook(pause Pause) error {
	r := textbookRun{Index: x, pause: pause, states: make([]kmp.State, len(x.tracks))}
	x.comparisons = &kmp.Comparisons{}
	for i := range x.tracks {
		m := x.newLiteralMatcher(kmp.Algorithm(x.algorithm), &x.tracks[i])
		r.matchers = append(r.matchers, m)
		x.comparisons.Preprocess += m.preprocess()
		if err := r.rest(x.tracks[i].length*16, 0); err != nil {
			return err
		}
	}
	for record := range x.store.RecordCount() {
		if err := r.searchRecord(record); err != nil {
			return err
		}
	}
	return nil
}

func (r *textbookRun) rest(work, position int) error {
	if r.work += work; r.work < stepsPerPause {
		return nil
	}
	r.work = 0
	return r.pause(position, r.store.Len())
}

func (r *textbookRun) searchRecord(record int) error {
	start, end := r.store.Span(record)
	// A circular record is searched as if its first m-1 letters followed its last.
	available := func(from, m int) int {
		if r.wraps(record) && m <= end-start {
			return min(end-from, seq.BlockSize) + m - 1
		}
		return min(end-from, seq.BlockSize+m-1)
	}
	for i, m := range r.matchers {
		r.states[i] = m.start()
	}
	for from := start; from < end; from += seq.BlockSize {
		r.readFolded(&r.text, available(from, min(r.longest, end-start)), from, start, end)
		for id := range r.tracks {
			if err := r.searchWindow(id, record, from, available(from, r.tracks[id].length)); err != nil {
				return err
			}
		}
	}
	for i := range r.states {
		r.comparisons.Search += r.states[i].Comparisons
		r.comparisons.HashChecks += r.states[i].HashChecks
	}
	return nil
}

func (r *textbookRun) searchWindow(id, record, from, length int) error {
	// A window lies across two blocks at most.
	block, inSecond := from/seq.BlockSize, 0
	edge, state := (block+1)*seq.BlockSize-from, &r.states[id]
	before := state.Matches
	found := func(offset int) {
		if offset >= edge {
			inSecond++
		}
	}
	for done := false; !done; {
		steps := state.Steps()
		done = r.matchers[id].run(state, &r.text, length, stepsPerPause, found)
		if err := r.rest(state.Steps()-steps+16, from); err != nil {
			return err
		}
	}
	state.Slide(seq.BlockSize)
	r.count(&r.tracks[id], record, block, state.Matches-before-inSecond)
	r.count(&r.tracks[id], record, block+1, inSecond)
	return nil
}
