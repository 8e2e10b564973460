// Package search finds patterns in a store: on both strands, with ambiguity,
// spacers and mismatches, by the bit-parallel fast path or a textbook algorithm.
//
// [Compile] turns a query into a [Plan], and [Plan.Run] gives an [Index]. That
// keeps counts, not hits: it scans a block again to list them, so fifty million
// hits cost no memory.
package search

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// Pause is called often during long work, which its error stops.
type Pause func(done, total int) error

const (
	forward = iota
	reverse
)

// track is all hits of one pattern, on one strand, of one length. So a track
// has at most one hit at each position.
type track struct {
	strand, pattern, length int
	forms                   []form
	literal                 *literalMatcher // built on demand
}

// form is one choice of a pattern's spacer lengths, read on the forward strand.
type form struct {
	classes []int32
	// rounds hold every offset once, those that reject the most letters first.
	rounds []round
	unit   int // see period
}

// round is the offsets that one pass tests. Place i holds one that leaves
// remainder i by 8, or else vacant, so the kernels shift by constants only.
type round [8]int16

const vacant = -1

// Plan is a query made ready for one store.
type Plan struct {
	rules
	store      *seq.Store
	algorithm  string
	mismatches int
	circular   *bool
	patterns   []pattern
	notes      []string

	classes  []class
	classIDs map[class]int32
	tracks   []track // in the order of hits that start together
	longest  int
	seeds    *seeds
	idle     []*scanner
}

// Compile checks a query and builds its tables.
func Compile(store *seq.Store, q message.Query) (*Plan, error) {
	p := &Plan{
		rules: rules{store.Alphabet, q.CaseSensitive}, store: store, algorithm: cmp.Or(q.Algorithm, message.Auto),
		mismatches: q.Mismatches, circular: q.Circular, classIDs: map[class]int32{},
	}
	strands, err := strandsOf(store.Alphabet, q.Strand)
	if err != nil {
		return nil, err
	}
	if q.Mismatches < 0 || q.Mismatches > message.MaxMismatches {
		return nil, fmt.Errorf("mismatches must be from 0 to %d, which is the limit", message.MaxMismatches)
	}
	if p.patterns, p.notes, err = p.readPatterns(q); err != nil {
		return nil, err
	}
	if err := errors.Join(p.checkTotalSize(), p.checkAlgorithm()); err != nil {
		return nil, err
	}
	for _, strand := range strands {
		for i := range p.patterns {
			p.addTracks(strand, i)
		}
	}
	p.seeds = newSeeds(p)
	return p, nil
}

func strandsOf(alphabet message.Alphabet, strand string) ([]int, error) {
	switch both := strand == "" || strand == "both"; {
	case both && alphabet == message.DNA:
		return []int{forward, reverse}, nil
	case both, strand == "forward":
		return []int{forward}, nil
	case strand != "reverse":
		return nil, fmt.Errorf("there is no strand called %q; use both, forward or reverse", strand)
	case alphabet != message.DNA:
		return nil, fmt.Errorf("only DNA has a reverse strand, and this is %s", alphabet)
	}
	return []int{reverse}, nil
}

func (p *Plan) checkTotalSize() error {
	forms, letters := 0, 0
	for _, pattern := range p.patterns {
		ways, longest := 1, 0
		for _, e := range pattern.elements {
			ways, longest = ways*(e.most-e.least+1), longest+e.most
		}
		forms, letters = forms+ways, letters+ways*longest
	}
	switch {
	case forms > message.MaxQueryForms:
		return fmt.Errorf("together the spacers allow %s combinations of lengths, and the limit is %s", message.Number(forms), message.Number(message.MaxQueryForms))
	case letters > message.MaxQueryLetters:
		return fmt.Errorf("spelled out for every spacer length, the patterns have %s letters, and the limit is %s", message.Number(letters), message.Number(message.MaxQueryLetters))
	}
	return nil
}

func (p *Plan) checkAlgorithm() error {
	algorithm := kmp.Algorithm(p.algorithm)
	switch {
	case p.algorithm == message.Auto:
		return nil
	case !slices.Contains(kmp.Algorithms(), algorithm):
		return fmt.Errorf("there is no algorithm called %q; use auto or one of %v", p.algorithm, kmp.Algorithms())
	case p.mismatches > 0:
		return fmt.Errorf("%s finds exact matches only, so it cannot allow mismatches; choose the fast path (auto)", algorithm.Title())
	}
	for i, pattern := range p.patterns {
		if !p.isLiteral(i) {
			return fmt.Errorf("%s compares letters literally, so it cannot match the ambiguity codes, classes or spacers of “%s”; choose the fast path (auto)",
				algorithm.Title(), shorten(pattern.text))
		}
	}
	return nil
}

// isLiteral reports whether a pattern matches one folded string and no other.
func (p *Plan) isLiteral(pattern int) bool {
	return p.patterns[pattern].letters != nil &&
		!slices.ContainsFunc(p.patterns[pattern].elements, func(e element) bool { return e.class.breadth() > 1 })
}

func (p *Plan) addTracks(strand, pattern int) {
	byLength := map[int][]form{}
	p.patterns[pattern].eachForm(func(classes []class) {
		byLength[len(classes)] = append(byLength[len(classes)], p.newForm(classes, strand))
	})
	first := len(p.tracks)
	for length, forms := range byLength {
		p.tracks = append(p.tracks, track{strand: strand, pattern: pattern, length: length, forms: forms})
		p.longest = max(p.longest, length)
	}
	slices.SortFunc(p.tracks[first:], func(a, b track) int { return a.length - b.length })
}

func (p *Plan) newForm(classes []class, strand int) form {
	f := form{classes: make([]int32, len(classes)), rounds: make([]round, (len(classes)+7)/8)}
	var byBreadth [33][]int16
	for i, c := range classes {
		if strand == reverse {
			c = classes[len(classes)-1-i].complement()
		}
		id, known := p.classIDs[c]
		if !known {
			id = int32(len(p.classes))
			p.classes, p.classIDs[c] = append(p.classes, c), id
		}
		f.classes[i] = id
		byBreadth[c.breadth()] = append(byBreadth[c.breadth()], int16(i))
	}
	f.rounds[len(f.rounds)-1] = round{vacant, vacant, vacant, vacant, vacant, vacant, vacant, vacant}
	var filled [8]int
	for _, offsets := range byBreadth {
		for _, offset := range offsets {
			f.rounds[filled[offset%8]][offset%8] = offset
			filled[offset%8]++
		}
	}
	return f
}

// wraps reports whether hits may cross a record's origin.
func (p *Plan) wraps(record int) bool {
	if p.circular != nil {
		return *p.circular
	}
	return p.store.IsCircular(record)
}

func (p *Plan) anyWraps() bool {
	if p.circular != nil {
		return *p.circular
	}
	return p.store.AnyCircular()
}

// lettersAround fills dst from a position of a record on, going round its origin if need be.
func lettersAround[L any](read func([]L, int), dst []L, from, start, end int) {
	n := min(len(dst), end-from)
	read(dst[:n], from)
	read(dst[n:], start)
}

// countMismatches compares a form with letters, giving up once past most.
func (p *Plan) countMismatches(f *form, letters []rune, most int) (count int) {
	for offset, id := range f.classes {
		if !p.accepts(p.classes[id], letters[offset]) {
			if count++; count > most {
				break
			}
		}
	}
	return count
}
