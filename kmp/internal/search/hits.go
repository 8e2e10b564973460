package search

import (
	"math/bits"
	"slices"
	"sort"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// listedBlock is a block's hits, by word and then by track. It is never changed.
type listedBlock struct {
	block int
	words []hitWord
}

// The viewer and the table come back to the same few blocks as they scroll.
const recentBlocks, mostRecentWords = 4, 1 << 17

func (x *Index) listBlock(block int, pause Pause) ([]hitWord, error) {
	if x.before[block] == x.before[block+1] {
		return nil, nil
	}
	for _, listed := range x.recent {
		if listed.block == block {
			return listed.words, nil
		}
	}
	s, giveBack := x.borrowScanner()
	defer giveBack()
	found, err := s.scan(block, func() error { return pause(0, 0) })
	if err != nil {
		return nil, err
	}
	words := sortWords(found)
	if len(words) <= mostRecentWords {
		x.recent = append(x.recent[max(0, len(x.recent)+1-recentBlocks):], listedBlock{block, words})
	}
	return words, nil
}

// sortWords is a counting sort by word. Tracks come mostly in order already.
func sortWords(found []hitWord) []hitWord {
	var next [seq.BlockWords + 1]int32
	for _, w := range found {
		next[w.word+1]++
	}
	for word := range seq.BlockWords {
		next[word+1] += next[word]
	}
	words := make([]hitWord, len(found))
	for _, w := range found {
		words[next[w.word]] = w
		next[w.word]++
	}
	for rest := words; len(rest) > 0; {
		n := int(next[rest[0].word]) - (len(words) - len(rest))
		slices.SortFunc(rest[:n], func(a, b hitWord) int { return int(a.track - b.track) })
		rest = rest[n:]
	}
	return words
}

// each visits the hits numbered from up to to, in order, with their positions in the store.
func (x *Index) each(from, to int, pause Pause, visit func(position int, t *track) error) error {
	block := sort.SearchInts(x.before, from+1) - 1
	rest := func(int, int) error { return pause(max(x.before[block]-from, 0), to-from) }
	for work := 0; block < len(x.byBlock) && x.before[block] < to; block++ {
		words, err := x.listBlock(block, rest)
		if err != nil {
			return err
		}
		for number := x.before[block]; len(words) > 0 && number < to; {
			var group []hitWord
			var starts uint64
			hits := 0
			for n := 0; n < len(words) && words[n].word == words[0].word; n++ {
				group, starts, hits = words[:n+1], starts|words[n].bits, hits+bits.OnesCount64(words[n].bits)
			}
			if words = words[len(group):]; number+hits <= from {
				number += hits
				continue
			}
			for ; starts != 0; starts &= starts - 1 {
				bit := bits.TrailingZeros64(starts)
				for _, w := range group {
					if w.bits>>bit&1 == 0 {
						continue
					}
					if number++; number <= from || number > to {
						continue
					}
					t := &x.tracks[w.track]
					if err := visit(block*seq.BlockSize+int(w.word)*64+bit, t); err != nil {
						return err
					}
					if work += 32 + t.length*len(t.forms); work > workPerPause {
						if work, err = 0, rest(0, 0); err != nil {
							return err
						}
					}
				}
			}
		}
	}
	return nil
}

// Hits lists the hits numbered from up to to.
func (x *Index) Hits(from, to int, pause Pause) ([]message.Hit, error) {
	hits, d := make([]message.Hit, 0, to-from), x.newDescriber()
	err := x.each(from, to, pause, func(position int, t *track) error {
		hits = append(hits, d.describe(position, t))
		return nil
	})
	return hits, err
}

// describer spells hits out. It remembers the last record, as hits come in order.
type describer struct {
	*Plan
	rna               bool
	record            message.Record
	index, start, end int
	letters           []rune
}

func (p *Plan) newDescriber() *describer { return &describer{Plan: p, rna: p.store.IsRNA()} }

// read gets a hit's letters, on the forward strand, and the offsets of its mismatches.
func (d *describer) read(position int, t *track) (mismatchAt []int) {
	if position < d.start || position >= d.end {
		d.index = d.store.RecordAt(position)
		d.record = d.store.Record(d.index)
		d.start, d.end = d.store.Span(d.index)
	}
	d.letters = slices.Grow(d.letters[:0], t.length)[:t.length]
	lettersAround(d.store.Runes, d.letters, position, d.start, d.end)
	if d.mismatches == 0 {
		return nil
	}
	best, _ := d.bestForm(t, d.letters)
	for offset, id := range best.classes {
		if !d.accepts(d.classes[id], d.letters[offset]) {
			mismatchAt = append(mismatchAt, offset)
		}
	}
	return mismatchAt
}

func (d *describer) describe(position int, t *track) message.Hit {
	mismatchAt, strand := d.read(position, t), "+"
	if t.strand == reverse {
		strand = "-"
		reverseComplement(d.letters, d.rna)
		slices.Reverse(mismatchAt)
		for i, offset := range mismatchAt {
			mismatchAt[i] = t.length - 1 - offset
		}
	}
	return message.Hit{
		Record: d.record.ID, RecordIndex: d.index, RecordCopy: d.record.Copy,
		Pattern: d.patterns[t.pattern].text, Name: d.patterns[t.pattern].name, PatternIndex: t.pattern,
		Strand: strand, Start: position - d.start + 1, End: position - d.start + t.length,
		Mismatches: len(mismatchAt), MismatchAt: mismatchAt, Matched: string(d.letters),
	}
}
