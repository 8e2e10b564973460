package kmp

// realtime is KMP with every chain of fall-backs worked out beforehand, for
// each letter that could cause it. The result is the matching automaton: in
// state j the last j letters read are the pattern's first j.
//
// Searching takes exactly one look-up for each text letter. The price is a
// table of m+1 rows by the number of distinct letters in the pattern.
type realtime[L Letter] struct {
	length  int
	columns *columns[L]
	next    []int32 // next[state*width+column]
}

func newRealtime[L Letter](pattern []L) (a realtime[L], lookUps int) {
	columns := newColumns(pattern)
	width := columns.width()
	next := make([]int32, (len(pattern)+1)*width)
	row := func(state int) []int32 { return next[state*width:][:width] }

	// A state acts like the state of its longest border, but for the one
	// letter that extends the match.
	row(0)[columns.of(pattern[0])] = 1
	for state, border := 1, 0; state <= len(pattern); state++ {
		lookUps += copy(row(state)[1:], row(border)[1:])
		if state < len(pattern) {
			column := columns.of(pattern[state])
			border = int(row(state)[column])
			row(state)[column] = int32(state + 1)
		}
	}
	return realtime[L]{len(pattern), columns, next}, lookUps
}

func (a realtime[L]) run(s *State, text []L, steps int, found func(int)) {
	width := a.columns.width()
	i, state, taken := s.Shift+s.Offset, s.Offset, 0
	for ; i < len(text) && taken < steps; taken++ {
		state = int(a.next[state*width+a.columns.of(text[i])])
		i++
		if state == a.length {
			s.Matches++
			found(i - state)
		}
	}
	s.Shift, s.Offset = i-state, state
	s.Comparisons += taken
}

func (a realtime[L]) describe(t *Tables[L]) {
	t.Letters, t.Next = a.columns.letters, a.columns.rows(a.next)
}
