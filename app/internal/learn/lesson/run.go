package lesson

import (
	"math"
	"sort"

	"github.com/kmplab/kmplab/kmp"
)

// Run is one algorithm's search of one text.
type Run struct {
	Algorithm     kmp.Algorithm
	Text, Pattern []rune
	Prepared      kmp.Tables[rune]
	Result        kmp.Result

	trace *kmp.Trace[rune]
	// attempts index the steps: there are at most n, however many steps there are.
	attempts            []attempt
	mismatches, matches []int
}

// attempt is the steps after start, up to end, all taken at one shift and
// beginning at one offset of the pattern.
type attempt struct{ start, end, shift, offset int }

// NewRun searches the text.
func NewRun(algorithm kmp.Algorithm, text, pattern []rune) (*Run, error) {
	matcher, err := kmp.Compile(algorithm, pattern)
	if err != nil {
		return nil, err
	}
	r := &Run{Algorithm: algorithm, Text: text, Pattern: pattern, Prepared: matcher.Tables(), trace: matcher.Trace(text)}
	r.Result = r.trace.Result()
	for s := matcher.Start(); s.Steps() < r.trace.Len(); {
		before := s
		if algorithm == kmp.Realtime {
			matcher.Run(&s, text, 1, nil)
		} else {
			// In a text that ends where the pattern does, a core stops as soon as it slides.
			matcher.Run(&s, text[:s.Shift+len(pattern)], math.MaxInt, nil)
		}
		r.note(before, s)
	}
	return r, nil
}

func (r *Run) note(before, after kmp.State) {
	end := after.Steps()
	if last := len(r.attempts) - 1; last >= 0 && r.attempts[last].shift == before.Shift {
		r.attempts[last].end = end
	} else {
		r.attempts = append(r.attempts, attempt{before.Steps(), end, before.Shift, before.Offset})
	}
	if after.Matches > before.Matches {
		r.matches = append(r.matches, end)
	} else if after.Shift != before.Shift && before.Offset < len(r.Pattern) {
		r.mismatches = append(r.mismatches, end)
	}
}

// step is the step of this number, from 1.
func (r *Run) step(number int) (step kmp.Step) {
	for _, step = range r.trace.Steps(number - 1) {
		break
	}
	return step
}

// Scene draws up a step, from 0 to the last.
func (r *Run) Scene(number int) Scene {
	scene := Scene{Text: r.Text, Pattern: r.Pattern, Labels: [2]string{"text", "pattern"}}
	if number == 0 {
		return scene
	}
	step, m := r.step(number), len(r.Pattern)
	j := step.PatternIndex
	scene.Shift, scene.Matches = step.Before.Shift, r.Result.Matches[:step.After.Matches]
	scene.Compared, scene.Verdict = Span{j, j + 1}, Differ
	switch {
	case step.Match >= 0:
		scene.Verdict = Found
	case step.Equal:
		scene.Verdict = Equal
	case j == m:
		scene.Verdict = ""
	}
	if number < r.trace.Len() {
		scene.Slide = step.After.Shift - step.Before.Shift
	}
	switch {
	case step.HashCheck:
		scene.Compared, scene.Hashes = Span{0, m}, true
	case r.Algorithm == kmp.BoyerMoore:
		scene.Agreed = Span{j + 1, m}
	default:
		current := sort.Search(len(r.attempts), func(i int) bool { return r.attempts[i].end >= number })
		scene.Agreed, scene.Skipped, scene.Kept = Span{0, j}, Span{0, r.attempts[current].offset}, step.After.Offset
	}
	return scene
}

// reads counts how often each text letter was read in the first steps.
func (r *Run) reads(steps int) []int {
	changes := make([]int, len(r.Text)+1)
	read := func(from, count int) {
		changes[from]++
		changes[from+count]--
	}
	m := len(r.Pattern)
	for _, a := range r.attempts {
		if a.start >= steps {
			break
		}
		first, taken := a.shift+a.offset, min(a.end, steps)-a.start
		switch {
		case r.Algorithm == kmp.BoyerMoore:
			read(first-taken+1, taken)
		case r.Algorithm != kmp.RabinKarp:
			read(first, taken)
		case a.shift == 0:
			read(0, m)
			read(0, taken-1)
		default: // rolling the hash reads the letter that leaves and the one that enters
			read(a.shift-1, 1)
			read(a.shift+m-1, 1)
			read(a.shift, taken-1)
		}
	}
	for i := range r.Text {
		changes[i+1] += changes[i]
	}
	return changes[:len(r.Text)]
}
