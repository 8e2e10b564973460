package kmp

// knuthMorrisPratt never moves back in the text. When j letters have matched
// and the next does not, the last table[j-1] of them are also the pattern's
// first, so the pattern slides until they line up and comparing goes on.
//
// Each pass moves on in the text or slides the pattern, and either can happen
// at most n times: at most 2n comparisons, and O(n+m) with the table.
type knuthMorrisPratt[L Letter] struct {
	pattern []L
	table   []int
}

func newKMP[L Letter](pattern []L) (a knuthMorrisPratt[L], comparisons int) {
	table := buildPrefixTable(pattern, func(TableStep) { comparisons++ })
	return knuthMorrisPratt[L]{pattern, table}, comparisons
}

func (a knuthMorrisPratt[L]) run(s *State, text []L, steps int, found func(int)) {
	pattern, table, lastShift := a.pattern, a.table, len(text)-len(a.pattern)
	i, j, taken := s.Shift+s.Offset, s.Offset, 0
	for ; i-j <= lastShift && taken < steps; taken++ {
		switch {
		case text[i] == pattern[j]:
			i, j = i+1, j+1
			if j == len(pattern) {
				s.Matches++
				found(i - j)
				j = table[j-1]
			}
		case j > 0:
			j = table[j-1]
		default:
			i++
		}
	}
	s.Shift, s.Offset = i-j, j
	s.Comparisons += taken
}

// The prefix table is in every [Tables] already.
func (knuthMorrisPratt[L]) describe(*Tables[L]) {}
