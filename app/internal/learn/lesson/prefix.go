package lesson

import (
	"strconv"

	"github.com/kmplab/kmplab/kmp"
)

var aboutPrefix = About{
	Title:   "the linear algorithm",
	Idea:    "A border is a proper prefix that is also a suffix. A border of the letters up to i is a border of the letters before i, plus one letter. So try to extend the longest; failing that, the next longest, which is the longest border of that border and is already in the table.",
	Best:    "m − 1 comparisons",
	Average: "a little over m",
	Worst:   "under 2m, as for AAAAAAAC",
	Why:     "Why it is linear: the border grows by at most one letter an entry, and every fall-back shortens it, so there are fewer than m fall-backs in all.",
}

const prefixCode = `
s {lps[0] = 0, i = 1, len|π[1] = 0, q = 2, k} = 0
  while {i < m|q ≤ m}
c   if pattern[{i|q}] == pattern[{len|k + 1}]
a     {len = len|k = k} + 1
a     {lps[i] = len, i = i|π[q] = k, q = q} + 1
    else if {len|k} > 0
f     {len = lps[len − 1]|k = π[k]}
    else
d     {lps[i] = 0, i = i|π[q] = 0, q = q} + 1`

// builder describes the making of a prefix table.
type builder struct {
	Notation
	pattern []rune
	table   []int
	steps   []kmp.TableStep
}

// PrefixTable is the lesson that builds the table by the linear algorithm. Its
// matches are the steps that extend a border.
func PrefixTable(pattern []rune, n Notation) Lesson {
	b := builder{n, pattern, kmp.PrefixTable(pattern), kmp.PrefixTableSteps(pattern)}
	l := Lesson{Steps: len(b.steps), Frame: b.frame, Code: n.lines(prefixCode), About: []About{aboutPrefix}}
	for i, step := range b.steps {
		if step.Equal {
			l.Matches = append(l.Matches, i+1)
		} else {
			l.Mismatches = append(l.Mismatches, i+1)
		}
	}
	return l
}

func (b builder) frame(number int) Frame {
	scene := Scene{Text: b.pattern, Pattern: b.pattern, Labels: [2]string{"pattern", "its copy"}, Shift: 1}
	f := Frame{Counters: []Figure{{"comparisons", outOf(number, len(b.steps))}}}
	if number == 0 {
		f.Path, f.Scenes, f.Tables = "s", []Scene{scene}, []Table{b.filled(1)}
		f.Variables = []Figure{b.variable("{i|q}", b.Of(1), b.Of(1)), b.variable("{len|k}", 0, 0)}
		f.Sentence = b.Say("One letter has no proper prefix, so lps[%d] = 0; any further entries come from sliding a copy of the pattern along itself.", b.Of(0))
		return f
	}
	step := b.steps[number-1]
	i, length, known := step.Index, step.Length, step.Index
	scene.Shift, scene.Compared, scene.Agreed, scene.Verdict = i-length, Span{length, length + 1}, Span{0, length}, Differ
	lit := []Spot{{1, i, Written}, {0, length, Tried}, {0, i, Tried}}
	pair := func(verb string) Prose {
		return b.Say("%s at pattern[%d] %s %s at pattern[%d]", Quote(b.pattern[i]), b.Of(i), verb, Quote(b.pattern[length]), b.Of(length))
	}
	switch {
	case step.Equal:
		known++
		f.Path, scene.Verdict = "ca", Equal
		f.Sentence = pair("equals") + b.Say(", so %s is both a prefix and a suffix of %s, and lps[%d] = %d.",
			Quote(b.pattern[:step.Next]...), Quote(b.pattern[:i+1]...), b.Of(i), step.Next)
	case step.Settled:
		known++
		f.Path, scene.Slide = "cd", min(1, len(b.steps)-number)
		f.Sentence = pair("differs from") + b.Say(", and there is no shorter border left to try, so lps[%d] = 0.", b.Of(i))
	default:
		f.Path, scene.Slide, scene.Kept = "cf", length-step.Next, step.Next
		lit[0] = Spot{1, length - 1, InUse}
		f.Sentence = pair("differs from") + b.Say(", so the border %s cannot grow; the next longest has lps[%d] = %s, so pattern[%d] is tried next.",
			Quote(b.pattern[:length]...), b.Of(length-1), letters(step.Next), b.Of(step.Next))
	}
	table := b.filled(known)
	table.Lit, table.Arcs = lit, func(Span) []Arc { return b.chain(step) }
	f.Scenes, f.Verdict, f.Tables = []Scene{scene}, scene.Verdict, []Table{table}
	f.Variables = []Figure{b.variable("{i|q}", b.Of(i), b.Of(known)), b.variable("{len|k}", length, step.Next)}
	return f
}

// filled is the table with its first entries known.
func (b builder) filled(known int) Table {
	table := b.byRows("Prefix table so far", len(b.pattern), row{"{i|q}", b.label}, letterRow("{pattern|P}", b.pattern),
		row{"{lps|π}", func(i int) string {
			if i < known {
				return strconv.Itoa(b.table[i])
			}
			return "·"
		}})
	table.Arcs = func(Span) []Arc { return nil }
	table.Note = "Each arc is a fall-back to the next letter to try: solid if taken, dashed if in reserve."
	return table
}

// chain is every fall-back open to the step's entry, from the longest border down.
func (b builder) chain(step kmp.TableStep) (arcs []Arc) {
	for from := b.table[step.Index-1]; from > 0; from = b.table[from-1] {
		role := Idle
		if from > step.Length {
			role = Tried
		} else if from == step.Length && !step.Settled {
			role = InUse
		}
		arcs = append(arcs, Arc{From: from, To: b.table[from-1], Role: role})
	}
	return arcs
}
