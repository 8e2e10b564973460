package kmp

// A window is read as a number in base hashBase, modulo hashModulus. The
// modulus is small so that a student can follow the numbers and meet a false
// hit; verifying one window in a thousand costs next to nothing.
const (
	hashBase    = 256
	hashModulus = 997
)

// rabinKarp compares a hash of each window with the pattern's, and letters
// only where those are equal. A window's hash follows from the one before in
// constant time: one letter leaves and one enters.
//
// That is O(n+m) when hash hits are rare and O(nm) when every window is one.
type rabinKarp[L Letter] struct {
	pattern     []L
	hash        int
	firstWeight int // what a window's first letter is multiplied by
}

func newRabinKarp[L Letter](pattern []L) rabinKarp[L] {
	a := rabinKarp[L]{pattern: pattern, firstWeight: 1}
	for j, letter := range pattern {
		a.hash = (a.hash*hashBase + digit(letter)) % hashModulus
		if j > 0 {
			a.firstWeight = a.firstWeight * hashBase % hashModulus
		}
	}
	return a
}

func digit[L Letter](letter L) int { return int(uint32(letter) % hashModulus) }

func (a rabinKarp[L]) run(s *State, text []L, steps int, found func(int)) {
	m := len(a.pattern)
	for ; s.Shift <= len(text)-m && steps > 0; steps-- {
		if s.Verifying {
			s.Comparisons++
			s.Verifying = text[s.Shift+s.Offset] == a.pattern[s.Offset]
			if s.Offset++; s.Verifying && s.Offset == m {
				s.Verifying = false
				s.Matches++
				found(s.Shift)
			}
		} else {
			for ; s.rolled < m; s.rolled++ {
				s.rolling = (s.rolling*hashBase + digit(text[s.Shift+s.rolled])) % hashModulus
			}
			s.HashChecks++
			s.Hash, s.Verifying = s.rolling, s.rolling == a.hash
		}
		if !s.Verifying {
			// Adding the complement subtracts without going below zero.
			s.rolling += (hashModulus - digit(text[s.Shift])) * a.firstWeight
			s.Shift, s.Offset, s.rolled = s.Shift+1, 0, m-1
		}
	}
}

func (a rabinKarp[L]) describe(t *Tables[L]) {
	t.Hash, t.HashBase, t.HashModulus = a.hash, hashBase, hashModulus
}
