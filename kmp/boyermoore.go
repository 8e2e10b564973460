package kmp

import "slices"

// boyerMoore compares right to left, and after a mismatch takes the longer of
// two safe moves. The bad-character rule lines the offending letter up with
// its last occurrence in the pattern. The good-suffix rule lines the letters
// that did match up with their next occurrence to the left.
//
// With a large alphabet it reads only about n/m letters. Listing overlapping
// matches still costs m(n-m+1) at worst.
type boyerMoore[L Letter] struct {
	pattern    []L
	columns    *columns[L]
	last       []int // by column: the letter's last offset, or -1
	goodSuffix []int
}

func newBoyerMoore[L Letter](pattern []L) (a boyerMoore[L], comparisons int) {
	columns := newColumns(pattern)
	last := make([]int, columns.width())
	last[0] = -1
	for j, letter := range pattern {
		last[columns.of(letter)] = j
	}
	goodSuffix, comparisons := goodSuffixTable(pattern)
	return boyerMoore[L]{pattern, columns, last, goodSuffix}, comparisons
}

// goodSuffixTable returns the least safe move for each number of letters
// matched, 0 to m.
func goodSuffixTable[L Letter](pattern []L) (moves []int, comparisons int) {
	m := len(pattern)
	reversed := slices.Clone(pattern)
	slices.Reverse(reversed)
	// agree[d] is how many last letters still agree after a move by d.
	agree, comparisons := zTable(reversed)

	// Either the pattern's start slides into the matched suffix...
	moves = make([]int, m+1)
	for matched, move := 0, m; matched <= m; matched++ {
		if 0 < matched && matched < m && agree[m-matched] == matched {
			move = m - matched
		}
		moves[matched] = move
	}
	// ...or the whole suffix occurs again, after a different letter.
	for d := m - 1; d > 0; d-- {
		moves[agree[d]] = min(moves[agree[d]], d)
	}
	return moves, comparisons
}

func (a boyerMoore[L]) run(s *State, text []L, steps int, found func(int)) {
	pattern, m := a.pattern, len(a.pattern)
	shift, j, taken := s.Shift, s.Offset, 0
	for ; shift <= len(text)-m && taken < steps; taken++ {
		switch letter := text[shift+j]; {
		case letter != pattern[j]:
			badCharacter := j - a.last[a.columns.of(letter)]
			shift, j = shift+max(badCharacter, a.goodSuffix[m-1-j]), m-1
		case j > 0:
			j--
		default:
			s.Matches++
			found(shift)
			shift, j = shift+a.goodSuffix[m], m-1
		}
	}
	s.Shift, s.Offset = shift, j
	s.Comparisons += taken
}

func (a boyerMoore[L]) describe(t *Tables[L]) {
	t.Letters, t.Last, t.GoodSuffix = a.columns.letters, a.last[1:], a.goodSuffix
}
