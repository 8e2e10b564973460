package lesson

import (
	"strconv"
	"strings"

	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/message"
)

// teller describes one step of a run. At step 0 nothing has been compared, and
// only the variables and tables are of use.
type teller struct {
	Notation
	*Run
	kmp.Step
	Frame
	started bool
}

// Search is the lesson that steps through a run.
func Search(r *Run, n Notation) Lesson {
	about, code, tell := teaching(r.Algorithm)
	return Lesson{
		Steps: r.trace.Len(), Mismatches: r.mismatches, Matches: r.matches, Code: n.lines(code), About: []About{about},
		Frame: func(number int) Frame {
			scene := r.Scene(number)
			t := &teller{Notation: n, Run: r, started: number > 0, Frame: Frame{Scenes: []Scene{scene}, Verdict: scene.Verdict}}
			if t.started {
				t.Step = r.step(number)
			} else {
				t.Before, t.After = r.trace.State(0), r.trace.State(0)
				t.Path, t.Sentence = "s", t.opening()
			}
			tell(t)
			if t.started && number == r.trace.Len() {
				t.Sentence += t.closing()
			}
			t.count()
			return t.Frame
		},
	}
}

func teaching(algorithm kmp.Algorithm) (about About, code string, tell func(*teller)) {
	switch algorithm {
	case kmp.Naive:
		return aboutNaive, naiveCode, (*teller).naive
	case kmp.Realtime:
		return aboutRealtime, realtimeCode, (*teller).realtime
	case kmp.ZJump:
		return aboutZJump, zjumpCode, (*teller).zjump
	case kmp.BoyerMoore:
		return aboutBoyerMoore, boyerMooreCode, (*teller).boyerMoore
	case kmp.RabinKarp:
		return aboutRabinKarp, rabinKarpCode, (*teller).rabinKarp
	}
	return aboutKMP, kmpCode, (*teller).kmp
}

func (t *teller) opening() Prose {
	if t.trace.Len() == 0 {
		return t.Say("The pattern has %s and the text has %d, so there is nothing to compare and no match.", letters(len(t.Pattern)), len(t.Text))
	}
	return t.Say("%s is about to look for %s in a text of %s, starting with the pattern at the far left.",
		name(t.Algorithm), Quote(t.Pattern...), letters(len(t.Text)))
}

func (t *teller) closing() Prose {
	reason := "The pattern no longer fits"
	if t.Algorithm == kmp.Realtime {
		reason = "The text is used up"
	}
	return t.Say(" %s, so the search ends with %s.", reason, message.Count(len(t.Result.Matches), "match"))
}

func (t *teller) count() {
	total := t.Result.Comparisons
	t.Counters = []Figure{{"comparisons", outOf(t.After.Comparisons, total.Search)}}
	switch t.Algorithm {
	case kmp.Realtime:
		t.Counters[0].Name = "look-ups"
	case kmp.RabinKarp:
		t.Counters = append(t.Counters, Figure{"hash checks", outOf(t.After.HashChecks, total.HashChecks)})
	}
	t.Counters = append(t.Counters, Figure{"matches", outOf(t.After.Matches, len(t.Result.Matches)) + latest(t.Scenes[0].Matches)})
}

// tell sets the step's path through the code, and its sentence: the
// comparison, then what follows from it.
func (t *teller) tell(path, template string, values ...any) {
	verb := "differs from"
	if t.Equal {
		verb = "equals"
	}
	t.Path = path
	t.Sentence = t.Say("%s at text[%d] %s %s at pattern[%d]", Quote(t.letter()), t.Of(t.TextIndex), verb,
		Quote(t.Pattern[t.PatternIndex]), t.Of(t.PatternIndex)) + t.Say(template, values...)
}

// advance tells of a letter that agrees without completing a match.
func (t *teller) advance(agreed int, direction string) {
	t.tell("ca", ", which makes %d of %s in place, so the pattern stays and comparing moves one letter to the %s.",
		agreed, letters(len(t.Pattern)), direction)
}

func (t *teller) completes() Prose { return t.Say("completes a match at {position|shift} %d", t.Match) }

func (t *teller) letter() rune { return t.Text[t.TextIndex] }

func (t *teller) slide() int { return t.After.Shift - t.Before.Shift }

// name is an algorithm as the subject of a sentence.
func name(algorithm kmp.Algorithm) string {
	if algorithm == kmp.Naive {
		return "Naive search"
	}
	return algorithm.Title()
}

func letters(n int) string { return message.Count(n, "letter") }

func outOf(n, total int) string { return message.Number(n) + " of " + message.Number(total) }

// latest lists the last few matches.
func latest(matches []int) string {
	const most = 3
	if len(matches) == 0 {
		return ""
	}
	var listed []string
	if len(matches) > most {
		listed, matches = []string{"…"}, matches[len(matches)-most+1:]
	}
	for _, match := range matches {
		listed = append(listed, strconv.Itoa(match))
	}
	return " (at " + strings.Join(listed, ", ") + ")"
}
