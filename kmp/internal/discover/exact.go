package discover

import (
	"math"
	"slices"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// maxSlots bounds the table at 200 MB. More windows take more passes.
const maxSlots = 1 << 24

// exact finds shared windows with a rolling hash, in expected linear time.
// Every hit is checked letter by letter, so a collision never gives a false motif.
type exact struct {
	meter
	// letters are the records, shortest first. Each is followed by a blank
	// and, for both strands, by its reverse complement and another.
	letters  []code
	ends     []int // of each record in letters
	quorum   int
	both     bool
	codes    *codes
	maxSlots int
	table    table
}

func runExact(store *seq.Store, query message.DiscoverQuery, limit listLimit, maxSlots int, pause Pause) (message.Discovery, error) {
	codes, err := newCodes(store)
	if err != nil {
		return message.Discovery{}, err
	}
	e := &exact{meter: meter{pause: pause}, quorum: query.Quorum, both: query.BothStrands, codes: codes, maxSlots: maxSlots}
	e.read(store)
	length := query.Length
	if query.Longest {
		length = e.longest()
	}
	// A key is a motif's place, under its first letters: most comparisons need no more.
	motif := func(key uint64) []code { return e.letters[uint32(key):][:length] }
	ranks := ranking{keep: limit(length), compareKeys: func(a, b uint64) int {
		if e.spend(8); e.err != nil {
			return 0 // which ends a sort quickly
		}
		if a>>32 != b>>32 {
			return int(a>>32) - int(b>>32)
		}
		return slices.Compare(motif(a), motif(b))
	}}
	if length > 0 {
		e.count(length, 1-e.done, func() {
			e.eachShared(func(f find) {
				if !e.both || isCanonical(motif(f.key)) {
					f.key |= codes.prefix(motif(f.key)) << 32
					ranks.add(f)
				}
				e.spend(length)
			})
		})
	}
	found := ranks.result(length, func(key uint64) string {
		if e.spend(length + 32); e.err != nil {
			return ""
		}
		return codes.spell(motif(key))
	})
	return found, e.err
}

func (e *exact) read(store *seq.Store) {
	e.letters = make([]code, (store.Len()+store.RecordCount())*strands(e.both))
	at := 0
	for _, record := range shortestFirst(store) {
		start, end := store.Span(record)
		next := at + (end-start+1)*strands(e.both)
		for done := 0; done < end-start && e.err == nil; done += seq.BlockSize {
			piece := e.letters[at+done:][:min(seq.BlockSize, end-start-done)]
			e.codes.read(piece, start+done)
			if e.both {
				writeOtherStrand(e.letters[next-1-done-len(piece):], piece)
			}
			e.spend(len(piece))
		}
		at, e.ends = next, append(e.ends, next)
	}
}

// count fills the table with the windows of a length and calls filled, once
// for each pass that they need. It is the given share of the whole work.
func (e *exact) count(length int, share float64, filled func()) {
	proposers := len(e.ends) - e.quorum + 1
	distinct := int(min(float64(e.ends[proposers-1]), math.Exp(logPower(float64(len(e.codes.letters)-1), length))))
	// A table at most half full, and a third where there is room, keeps probes short.
	passes := 2*distinct/e.maxSlots + 1
	for pass := 0; pass < passes && e.err == nil; pass++ {
		e.table.reset(e.letters, length, min(3*distinct, e.maxSlots)+64, pass, passes)
		before := e.done
		e.eachBatch(func(record, start int, batch []hashed) {
			e.table.tally(batch, start, record < proposers)
			if len(batch) > 0 {
				e.done = before + share/float64(passes)*float64(batch[0].at)/float64(len(e.letters))
			}
		})
		e.done = before + share/float64(passes)
		filled()
	}
}

// eachBatch hashes every window without a blank, and visits those of the
// table's pass, with their record and its start.
func (e *exact) eachBatch(visit func(record, start int, batch []hashed)) {
	start := 0
	for record, end := range e.ends {
		roll := roller{at: start}
		for roll.at < end && e.err == nil {
			visit(record, start, e.table.nextBatch(&roll, end))
			e.spend(4 * batchSize)
		}
		start = end
	}
}

func (e *exact) eachShared(visit func(find)) {
	for slots := range slices.Chunk(e.table.slots, 1<<12) {
		for _, s := range slots {
			if int(s.records) >= e.quorum && e.err == nil {
				visit(find{uint64(s.at), int(s.records)})
			}
		}
		e.spend(len(slots))
	}
}
