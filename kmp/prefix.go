package kmp

// PrefixTable returns the prefix function, also called the LPS array:
// table[i] is the length of the longest proper prefix of pattern[0..i] that is
// also its suffix. For ACACAGT that is 0 0 1 2 3 0 0.
func PrefixTable[L Letter](pattern []L) []int {
	return buildPrefixTable(pattern, func(TableStep) {})
}

// TableStep is one comparison made while building the prefix table.
type TableStep struct {
	// Index is the entry being sought and Length the border being extended:
	// pattern[Index] is compared with pattern[Length].
	Index, Length int
	Equal         bool
	// Next is the border's length after the step.
	Next int
	// Settled says that table[Index] is now known, and is Next. Otherwise
	// the step fell back to the shorter border table[Length-1].
	Settled bool
}

// PrefixTableSteps lists the comparisons that [PrefixTable] makes. There are
// fewer than 2m.
func PrefixTableSteps[L Letter](pattern []L) []TableStep {
	var steps []TableStep
	buildPrefixTable(pattern, func(step TableStep) { steps = append(steps, step) })
	return steps
}

// buildPrefixTable searches the pattern in itself. A border of pattern[0..i]
// is a border of pattern[0..i-1] plus one letter, so it tries those from the
// longest down. Each pass moves i on or shortens the border, and the border
// grows only with i: O(m).
func buildPrefixTable[L Letter](pattern []L, compared func(TableStep)) []int {
	table := make([]int, len(pattern))
	for i, length := 1, 0; i < len(pattern); {
		step := TableStep{Index: i, Length: length, Equal: pattern[i] == pattern[length]}
		step.Settled = step.Equal || length == 0
		if step.Equal {
			length++
		}
		if step.Settled {
			table[i] = length
			i++
		} else {
			length = table[length-1]
		}
		step.Next = length
		compared(step)
	}
	return table
}
