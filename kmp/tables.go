package kmp

// Tables is what an algorithm worked out about its pattern. Fields that the
// algorithm has no use for are zero. The slices are the matcher's own: read
// them only.
type Tables[L Letter] struct {
	// Prefix is the [PrefixTable], given for every algorithm.
	Prefix []int

	// Letters are the pattern's distinct letters, sorted. They head the
	// columns of Next, Jump and Last.
	Letters []L

	// Next[state][letter] is the automaton of [Realtime]. Any other letter
	// leads to state 0.
	Next [][]int

	// Z[k] is how far pattern[k..] agrees with the pattern's start, and
	// Jump[j][letter] is how far [ZJump] moves after meeting that letter at
	// offset j. Any other letter moves it by j+1.
	Z    []int
	Jump [][]int

	// Last[letter] is that letter's last offset in the pattern, and
	// GoodSuffix[k] is how far [BoyerMoore] may move with k letters matched.
	Last       []int
	GoodSuffix []int

	// Hash is the pattern's hash for [RabinKarp].
	Hash, HashBase, HashModulus int
}

// Tables describes the compiled pattern.
func (m *Matcher[L]) Tables() Tables[L] {
	t := Tables[L]{Prefix: PrefixTable(m.pattern)}
	m.core.describe(&t)
	return t
}
