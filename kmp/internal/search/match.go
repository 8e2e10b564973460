package search

import (
	"math"

	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/internal/seq"
)

// column is a plane seen from one offset of a form: its bit i says that the
// alignment at i fails at that offset.
type column struct {
	plane  []uint64
	offset int
}

// tally is the fate of each alignment in a block.
type tally struct {
	failed seq.Plane
	// counts are the four bits of each alignment's mismatches. They start
	// at 15 less the number allowed, so one too many carries out into failed.
	counts [4]seq.Plane
}

// Past this many word operations, a literal is cheaper to finish with KMP,
// which keeps the fast path linear on repetitive text.
const mostWordsForLiteral = 300 * seq.BlockWords

// match lists, in s.live, the words of the block where a form has hits, and
// leaves the alignments that failed in s.failed.
//
// It tests all alignments against several letters a pass until few words have
// any left, and then follows only those.
func (s *scanner) match(t *track, f *form) {
	rest := s.matchDensely(t, f)
	if s.prefersKMP(t, len(rest)) {
		s.matchLiterally(t)
		return
	}
	for _, offset := range rest {
		if len(s.live) == 0 {
			return
		}
		if plane := s.rejectedBy(f.classes[offset]); plane != nil {
			s.matchSparsely(column{plane, int(offset)})
		}
	}
}

func (s *scanner) prefersKMP(t *track, lettersLeft int) bool {
	return lettersLeft*len(s.live) > mostWordsForLiteral && s.mismatches == 0 && s.isLiteral(t.pattern)
}

// matchDensely returns the offsets that it has not tested.
func (s *scanner) matchDensely(t *track, f *form) (rest []uint16) {
	perPass := 8
	if s.mismatches > 0 {
		perPass = 4
	}
	// Random alignments seldom survive this many letters; looking sooner is waste.
	k := float64(s.mismatches)
	firstLook := int((k + 2*math.Sqrt(k) + 4) * 4 / 3)
	rest = f.order
	for tested := 0; ; {
		var columns [8]column
		filled := 0
		for ; filled < perPass && len(rest) > 0; rest = rest[1:] {
			if plane := s.rejectedBy(f.classes[rest[0]]); plane != nil {
				columns[filled] = column{plane, int(rest[0])}
				filled++
			}
		}
		for i := filled; i < perPass; i++ {
			columns[i] = column{plane: blank[:]}
		}
		if s.mismatches > 0 {
			countPass(&s.tally, s.before(tested), (*[4]column)(columns[:]))
		} else {
			exactPass(&s.failed, &s.before(tested).failed, &columns)
		}
		s.work += seq.BlockWords
		if tested += perPass; tested < firstLook && len(rest) > 0 {
			continue
		}
		s.live = liveWords(s.live[:0], &s.failed)
		if len(rest) == 0 || len(s.live) < seq.BlockWords/16 || tested >= 32 && s.prefersKMP(t, len(rest)) {
			return rest
		}
	}
}

// blank pads a pass.
var blank [seq.BlockWords + 4]uint64

// before is the tally that a pass starts from.
func (s *scanner) before(tested int) *tally {
	if tested == 0 {
		return &s.fresh
	}
	return &s.tally
}

func (t *tally) allow(mismatches int) {
	for bit := range t.counts {
		fillBits(t.counts[bit][:], 0, seq.BlockSize, (15-mismatches)>>bit&1 == 1)
	}
}

func (s *scanner) matchSparsely(c column) {
	s.work += len(s.live)
	kept := s.live[:0]
	for _, word := range s.live {
		carry := bitsAt(c.plane, int(word)*64+c.offset)
		if s.mismatches > 0 {
			for bit := range s.counts {
				count := &s.counts[bit][word]
				*count, carry = *count^carry, *count&carry
			}
		}
		if s.failed[word] |= carry; s.failed[word] != allBits {
			kept = append(kept, word)
		}
	}
	s.live = kept
}

func (s *scanner) matchLiterally(t *track) {
	s.work += seq.BlockSize
	if t.literal == nil {
		t.literal = s.newLiteralMatcher(kmp.KMP, t)
	}
	length := min(seq.BlockSize+t.length-1, s.store.Len()-s.base)
	s.readFolded(&s.folded, length, s.base, 0, s.store.Len())
	failed := &s.failed
	fillBits(failed[:], 0, seq.BlockSize, true)
	state := t.literal.start()
	t.literal.run(&state, &s.folded, length, math.MaxInt, func(offset int) { failed[offset>>6] &^= 1 << (offset & 63) })
	s.live = liveWords(s.live[:0], failed)
}
