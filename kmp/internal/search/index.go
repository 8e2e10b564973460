package search

import (
	"math/bits"
	"sort"

	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// Index is a finished search: exact counts, and any hit on request.
type Index struct {
	*Plan
	comparisons *kmp.Comparisons
	byPattern   []int
	byRecord    []int         // nil while there is no hit
	byBlock     []message.Bin // by strand
	before      []int         // hits before each block, then the total
	recent      []listedBlock
}

// Run searches the whole store.
func (p *Plan) Run(pause Pause) (*Index, error) {
	blocks := p.store.Blocks()
	x := &Index{Plan: p, byPattern: make([]int, len(p.patterns)), byBlock: make([]message.Bin, blocks), before: make([]int, blocks+1)}
	count := x.countByTextbook
	if p.algorithm == message.Auto {
		count = x.countByPlanes
	}
	if err := count(pause); err != nil {
		return nil, err
	}
	for block, hits := range x.byBlock {
		x.before[block+1] = x.before[block] + hits[forward] + hits[reverse]
	}
	return x, nil
}

func (x *Index) count(t *track, record, block, hits int) {
	if hits == 0 {
		return
	}
	if x.byRecord == nil {
		x.byRecord = make([]int, x.store.RecordCount())
	}
	x.byPattern[t.pattern] += hits
	x.byRecord[record] += hits
	x.byBlock[block][t.strand] += hits
}

func (x *Index) countByPlanes(pause Pause) error {
	s, giveBack := x.borrowScanner()
	defer giveBack()
	block := 0
	rest := func() error { return pause(block, len(x.byBlock)) }
	for ; block < len(x.byBlock); block++ {
		found, err := s.scan(block, rest)
		if err != nil {
			return err
		}
		for _, w := range found {
			x.countWord(w, block, s.pieces)
		}
	}
	return nil
}

func (x *Index) countWord(w hitWord, block int, pieces []piece) {
	first, t := int(w.word)*64, &x.tracks[w.track]
	if pieces[0].end <= first {
		pieces = pieces[sort.Search(len(pieces), func(i int) bool { return pieces[i].end > first }):]
	}
	for rest := w.bits; rest != 0; pieces = pieces[1:] {
		within := rest & bitRange(0, pieces[0].end-first)
		x.count(t, pieces[0].record, block, bits.OnesCount64(within))
		rest &^= within
	}
}

// Total is the number of hits.
func (x *Index) Total() int { return x.before[len(x.byBlock)] }

// RecordHits is the number of hits in a record.
func (x *Index) RecordHits(record int) int {
	if x.byRecord == nil {
		return 0
	}
	return x.byRecord[record]
}

// Summary describes the search, all but its time.
func (x *Index) Summary() message.Summary {
	s := message.Summary{Total: x.Total(), Algorithm: x.algorithm, Comparisons: x.comparisons, Notes: x.notes}
	for _, hits := range x.byBlock {
		s.Forward, s.Reverse = s.Forward+hits[forward], s.Reverse+hits[reverse]
	}
	expected := x.expectedHits()
	for i, p := range x.patterns {
		s.Patterns = append(s.Patterns, message.PatternSummary{
			Name: p.name, Pattern: p.text, Literal: string(p.letters), Count: x.byPattern[i], Expected: expected[i],
			Palindrome: x.alphabet == message.DNA && p.isPalindrome(),
		})
	}
	return s
}

func (p *pattern) isPalindrome() bool {
	for i, e := range p.elements {
		if mirror := p.elements[len(p.elements)-1-i]; e != (element{mirror.class.complement(), mirror.least, mirror.most}) {
			return false
		}
	}
	return true
}

// HitsBefore is the number of hits that start before a position of the store.
func (x *Index) HitsBefore(position int, pause Pause) (int, error) {
	block := position / seq.BlockSize
	if block >= len(x.byBlock) {
		return x.Total(), nil
	}
	words, err := x.listBlock(block, pause)
	hits := x.before[block]
	for _, w := range words {
		hits += bits.OnesCount64(w.bits & bitRange(0, position%seq.BlockSize-int(w.word)*64))
	}
	return hits, err
}
