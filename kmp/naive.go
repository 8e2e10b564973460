package kmp

// naive tries each of the n-m+1 alignments, left to right, up to the first
// mismatch, and learns nothing from one for the next.
//
// That costs m(n-m+1) comparisons at worst (AAAA in AAAAAAAA), but only about
// 4n/3 on random DNA, where three first letters in four already differ.
type naive[L Letter] struct {
	pattern []L
}

func (a naive[L]) run(s *State, text []L, steps int, found func(int)) {
	pattern, lastShift := a.pattern, len(text)-len(a.pattern)
	shift, j, taken := s.Shift, s.Offset, 0
	for ; shift <= lastShift && taken < steps; taken++ {
		if text[shift+j] == pattern[j] {
			j++
			if j < len(pattern) {
				continue
			}
			s.Matches++
			found(shift)
		}
		shift, j = shift+1, 0
	}
	s.Shift, s.Offset = shift, j
	s.Comparisons += taken
}

func (naive[L]) describe(*Tables[L]) {}
