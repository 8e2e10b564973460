package kmp

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Letter is what texts and patterns are made of.
type Letter interface{ byte | rune }

// Algorithm names a textbook algorithm.
type Algorithm string

// The algorithms, under the ids that links and the JavaScript API use.
const (
	Naive      Algorithm = "naive"
	KMP        Algorithm = "kmp"
	Realtime   Algorithm = "kmp-realtime"
	ZJump      Algorithm = "zjump"
	BoyerMoore Algorithm = "boyer-moore"
	RabinKarp  Algorithm = "rabin-karp"
)

// Algorithms lists every algorithm, in teaching order.
func Algorithms() []Algorithm {
	return []Algorithm{Naive, KMP, Realtime, ZJump, BoyerMoore, RabinKarp}
}

// Title is the algorithm's name as a reader would write it.
func (a Algorithm) Title() string {
	switch a {
	case Naive:
		return "Naive"
	case KMP:
		return "KMP"
	case Realtime:
		return "Real-time KMP"
	case ZJump:
		return "Z-jump"
	case BoyerMoore:
		return "Boyer–Moore"
	case RabinKarp:
		return "Rabin–Karp"
	}
	return string(a)
}

// ErrEmptyPattern is returned by [Compile] for a pattern with no letters.
var ErrEmptyPattern = errors.New("the pattern is empty")

// Comparisons counts the work of a search.
type Comparisons struct {
	Preprocess int `json:"preprocess"` // while building the tables
	Search     int `json:"search"`     // while reading the text
	HashChecks int `json:"hashChecks,omitempty"`
}

// Result is the outcome of a whole search.
type Result struct {
	Matches     []int
	Comparisons Comparisons
}

// core is one algorithm with its tables built.
type core[L Letter] interface {
	// run takes at most steps steps from s. It returns early, with steps
	// left over, only when the text is used up.
	run(s *State, text []L, steps int, found func(offset int))
	describe(t *Tables[L])
}

// Matcher is a pattern compiled for one algorithm.
type Matcher[L Letter] struct {
	algorithm  Algorithm
	pattern    []L
	core       core[L]
	start      State
	preprocess int
}

// Compile builds the tables that the algorithm needs for the pattern.
func Compile[L Letter](algorithm Algorithm, pattern []L) (*Matcher[L], error) {
	if len(pattern) == 0 {
		return nil, ErrEmptyPattern
	}
	pattern = slices.Clone(pattern)
	m := &Matcher[L]{algorithm: algorithm, pattern: pattern}
	switch algorithm {
	case Naive:
		m.core = naive[L]{pattern}
	case KMP:
		m.core, m.preprocess = newKMP(pattern)
	case Realtime:
		m.core, m.preprocess = newRealtime(pattern)
	case ZJump:
		m.core, m.preprocess = newZJump(pattern)
	case BoyerMoore:
		m.core, m.preprocess = newBoyerMoore(pattern)
		m.start.Offset = len(pattern) - 1
	case RabinKarp:
		m.core = newRabinKarp(pattern)
	default:
		return nil, fmt.Errorf("there is no algorithm called %q", string(algorithm))
	}
	return m, nil
}

// Search finds every occurrence of the pattern in text.
func (m *Matcher[L]) Search(text []L) Result {
	var matches []int
	s := m.Start()
	m.Run(&s, text, math.MaxInt, func(offset int) { matches = append(matches, offset) })
	return Result{matches, m.Comparisons(s)}
}

// Start is the state before the first step.
func (m *Matcher[L]) Start() State { return m.start }

// Run resumes a search from s for at most steps steps, calling found (if not
// nil) with each match. It reports whether it stopped for want of text rather
// than of steps. To go on in a longer text, see [State.Slide].
func (m *Matcher[L]) Run(s *State, text []L, steps int, found func(offset int)) (done bool) {
	if found == nil {
		found = func(int) {}
	}
	before := s.Steps()
	m.core.run(s, text, steps, found)
	return s.Steps()-before < steps
}

// Comparisons is the work done up to s, that of [Compile] included.
func (m *Matcher[L]) Comparisons(s State) Comparisons {
	return Comparisons{m.preprocess, s.Comparisons, s.HashChecks}
}
