package lesson

import "strconv"

var aboutRealtime = About{
	Title:   "real-time KMP",
	Idea:    "KMP may fall back several times on one text letter. Work out beforehand where each chain of fall-backs ends, for every letter, and the table becomes an automaton. State q means that the last q letters read are the pattern’s first q.",
	Best:    "n look-ups",
	Average: "n look-ups",
	Worst:   "n look-ups, and a table of m + 1 states by the pattern’s distinct letters",
	Why:     "Each text letter is read once and costs one look-up, so the search keeps pace with a live stream. The price is the larger table.",
}

const realtimeCode = `
s q = 0
  for i = {0 to n − 1|1 to n}
c   q = {next[q][text[i]]|δ(q, T[i])}
    if q == m
m     report a match at {i − m + 1|shift i − m}`

func (t *teller) realtime() {
	before, state, i := t.Before.Offset, t.After.Offset, t.Of(t.TextIndex)
	t.Variables = []Figure{t.variable("i", i, i), t.variable("q", before, state)}
	table := t.byLetter("Automaton", "q", t.Prepared.Next, func(int) int { return 0 }, strconv.Itoa)
	table.Automaton, table.Arcs = &Automaton{before, state}, t.transitions
	table.Note = "Arrows to state 0 are left out, unless in use."
	if t.started {
		table.Lit = []Spot{{t.letterIndex(), before, InUse}}
		t.Path = "c"
		t.Sentence = t.Say("In state %d, %s at text[%d] leads to state %d", before, Quote(t.letter()), i, state) + t.meaning()
	}
	t.Tables = []Table{table}
}

func (t *teller) meaning() Prose {
	state := t.After.Offset
	switch {
	case t.Match >= 0:
		t.Path = "cm"
		return t.Say(", the last one, which %s.", t.completes())
	case t.Equal:
		return t.Say(": it is the pattern’s next letter, so the text read so far ends with %s.", Quote(t.Pattern[:state]...))
	case state == 0:
		return t.Say(": the text read so far ends with no prefix of the pattern, so the pattern slides past it, by %d.", t.slide())
	}
	return t.Say(": the longest prefix that the text read so far ends with is %s, so the pattern slides by %d.", Quote(t.Pattern[:state]...), t.slide())
}

// transitions lists the arrows that leave these states, bar unused ones to state 0.
func (t *teller) transitions(states Span) (arcs []Arc) {
	for from := states.From; from < states.To; from++ {
		for _, to := range t.Prepared.Next[from] {
			if to > 0 && (!t.started || from != t.Before.Offset || to != t.After.Offset) {
				arcs = append(arcs, Arc{from, to, spell(t.Pattern[to-1]), Idle})
			}
		}
	}
	if t.started && states.Has(t.Before.Offset) {
		arcs = append(arcs, Arc{t.Before.Offset, t.After.Offset, spell(t.letter()), InUse})
	}
	return arcs
}
