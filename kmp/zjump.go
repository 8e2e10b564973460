package kmp

// zjump is naive search with two shortcuts. It skips the letters that an
// earlier alignment has shown to agree, which makes it linear, and after a
// mismatch it jumps to the next alignment that fits the offending letter.
type zjump[L Letter] struct {
	pattern []L
	z       []int
	columns *columns[L]
	jump    []int32 // jump[j*width+column]: the move after a mismatch at offset j
}

func newZJump[L Letter](pattern []L) (a zjump[L], comparisons int) {
	z, comparisons := zTable(pattern)
	columns := newColumns(pattern)
	width := columns.width()
	jump := make([]int32, len(pattern)*width)
	for column := range width {
		jump[column] = 1
	}
	// One letter further right, each letter's last occurrence is one further away.
	for j := 1; j < len(pattern); j++ {
		for column := range width {
			jump[j*width+column] = jump[(j-1)*width+column] + 1
		}
		jump[j*width+columns.of(pattern[j-1])] = 1
	}
	return zjump[L]{pattern, z, columns, jump}, comparisons
}

// zTable returns z, where z[k] is how far pattern[k..] agrees with the
// pattern's start. No letter matches twice, so it takes O(m).
func zTable[L Letter](pattern []L) (z []int, comparisons int) {
	z = make([]int, len(pattern))
	z[0] = len(pattern)
	left, end := 0, 0 // pattern[left:end] is a prefix, and reaches furthest right
	for k := 1; k < len(pattern); k++ {
		if k < end && z[k-left] < end-k {
			z[k] = z[k-left]
			continue
		}
		left, end = k, max(k, end)
		for ; end < len(pattern); end++ {
			comparisons++
			if pattern[end] != pattern[end-k] {
				break
			}
		}
		z[k] = end - k
	}
	return z, comparisons
}

func (a zjump[L]) run(s *State, text []L, steps int, found func(int)) {
	pattern, width, lastShift := a.pattern, a.columns.width(), len(text)-len(a.pattern)
	i, j, left, right, taken := s.Shift, s.Offset, s.Left, s.Right, 0
	for ; i <= lastShift && taken < steps; taken++ {
		move := 1
		if letter := text[i+j]; letter != pattern[j] {
			move = int(a.jump[j*width+a.columns.of(letter)])
		} else if j++; j < len(pattern) {
			continue
		} else {
			s.Matches++
			found(i)
		}
		if i+j-1 > right {
			left, right = i, i+j-1
		}
		i, j = i+move, 0
		if i <= right {
			j = min(right-i, a.z[i-left])
		}
	}
	s.Shift, s.Offset, s.Left, s.Right = i, j, left, right
	s.Comparisons += taken
}

func (a zjump[L]) describe(t *Tables[L]) {
	t.Letters, t.Z, t.Jump = a.columns.letters, a.z, a.columns.rows(a.jump)
}
