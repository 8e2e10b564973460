package lesson

var aboutKMP = About{
	Title:   "KMP",
	Idea:    "The letters that just matched are the pattern’s own, so what to do after a mismatch can be worked out beforehand. The prefix table gives the longest start of the pattern that those letters end with. Slide until it lines up, and go on from the same text letter.",
	Best:    "n − m + 1 comparisons",
	Average: "about 1.25n on random DNA",
	Worst:   "at most 2n, and under 2m for the table: O(n + m)",
	Why:     "Why it is linear: every comparison moves on in the text or slides the pattern. Neither ever goes back, and each can happen at most n times.",
}

const kmpCode = `
s i = {0, j|1, q} = 0
  while i − {j ≤ n − m|q ≤ n − m + 1}
c   if text[i] == pattern[{j|q + 1}]
a     i = i + 1, {j = j|q = q} + 1
      if {j|q} == m
m       report a match at {i − m|shift i − m − 1}
m       {j = lps[m − 1]|q = π[m]}
    else if {j|q} > 0
f     {j = lps[j − 1]|q = π[q]}
    else
d     i = i + 1`

func (t *teller) kmp() {
	j := t.Before.Offset
	t.Variables = []Figure{t.textPointer(), t.variable("{j|q}", j, t.After.Offset)}
	switch {
	case !t.started:
	case t.Match >= 0:
		t.tell("cam", " and %s; %s", t.completes(), t.fallBack(j+1))
	case t.Equal:
		t.advance(j+1, "right")
	case j == 0:
		t.tell("cd", ", and nothing has matched yet, so the pattern slides by 1 to the next text letter.")
	default:
		t.tell("cf", "; %s", t.fallBack(j))
	}
	t.Prefix = t.prefixTable(t.Pattern, t.Prepared.Prefix, t.Entry)
}

func (t *teller) textPointer() Figure {
	return t.variable("i", t.Of(t.Before.Shift+t.Before.Offset), t.Of(t.After.Shift+t.After.Offset))
}

func (t *teller) fallBack(matched int) Prose {
	t.Entry = matched
	part, entry, kept := Quote(t.Pattern[:matched]...), t.Of(matched-1), t.After.Offset
	if kept == 0 {
		return t.Say("no proper prefix of the matched %s is also its suffix (lps[%d] = 0), so the pattern slides past it, by %d.", part, entry, t.slide())
	}
	return t.Say("the matched %s ends with its own prefix %s (lps[%d] = %d), so the pattern slides by %d and keeps %s without comparing again.",
		part, Quote(t.Pattern[:kept]...), entry, kept, t.slide(), letters(kept))
}
