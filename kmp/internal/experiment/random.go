package experiment

// stream is SplitMix64 (Steele, Lea and Flood), whose i-th output needs none
// of the earlier ones. Links promise the same counts for the same seed in every
// release, so nothing in this file may change.
type stream uint64

func (s stream) at(i int) uint64 {
	z := uint64(s) + (uint64(i)+1)*0x9e3779b97f4a7c15
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// below scales the i-th output to a number from 0 to n-1, for n below 2^32.
func (s stream) below(i, n int) int { return int(s.at(i) >> 32 * uint64(n) >> 32) }

// branch is a further stream, seeded with the i-th output.
func (s stream) branch(i int) stream { return stream(s.at(i)) }

// fill draws the letters from position from on.
func (s stream) fill(dst []rune, from int, letters []rune) {
	for i := range dst {
		dst[i] = letters[s.below(from+i, len(letters))]
	}
}

func textStream(seed int) stream { return stream(seed).branch(0) }

// patternStream leaves out the text's length, so that a sweep over that keeps
// its patterns.
func patternStream(seed, m, trial int) stream { return stream(seed).branch(m).branch(trial) }

const (
	bases      = "ACGT"
	aminoAcids = "ACDEFGHIKLMNPQRSTVWY"
	latin      = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

// lettersOf is the alphabet of a random text.
func lettersOf(size int) []rune {
	switch {
	case size <= len(bases):
		return []rune(bases[:size])
	case size == len(aminoAcids):
		return []rune(aminoAcids)
	}
	return []rune(latin[:size])
}
