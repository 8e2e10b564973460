package discover

import (
	"math/bits"
	"slices"
	"unicode"

	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// blank stands for any letter that no motif has: an ambiguous one, or a gap.
const blank = 0

var plainBase, plainResidue, partner = func() (base, residue, partner [256]byte) {
	for i := range 256 {
		upper := byte(unicode.ToUpper(rune(i)))
		if set := seq.SetOf(message.DNA, rune(i)); bits.OnesCount32(uint32(set)) == 1 {
			base[i] = seq.Bases[seq.Code(upper)]
			partner[i] = byte(seq.Complement(rune(base[i]), false))
		}
		if bits.OnesCount32(uint32(seq.SetOf(message.Protein, rune(i)))) == 1 {
			residue[i] = upper
		}
	}
	return base, residue, partner
}()

// fold is a letter as motifs spell it: text in lower case, all else in upper, T for U.
func fold(alphabet message.Alphabet, letter rune) rune {
	switch {
	case alphabet == message.Text:
		return unicode.ToLower(unicode.ToUpper(letter))
	case letter > 255:
		return blank
	case alphabet == message.Protein:
		return rune(plainResidue[letter])
	}
	return rune(plainBase[letter])
}

// readFolded fills dst from a position of the store. Text needs runes.
func readFolded[L kmp.Letter](store *seq.Store, dst []L, from int) {
	switch dst := any(dst).(type) {
	case []rune:
		store.Runes(dst, from)
		for i, letter := range dst {
			dst[i] = fold(store.Alphabet, letter)
		}
	case []byte:
		plain := &plainBase
		if store.Alphabet == message.Protein {
			plain = &plainResidue
		}
		store.Bytes(dst, from)
		for i, letter := range dst {
			dst[i] = plain[letter]
		}
	}
}

func foldedRecord[L kmp.Letter](store *seq.Store, record int) []L {
	start, end := store.Span(record)
	letters := make([]L, end-start)
	readFolded(store, letters, start)
	return letters
}

// reverseComplement fills dst from folded DNA of the same length.
func reverseComplement[L kmp.Letter](dst, letters []L) []L {
	for i, letter := range letters {
		dst[len(letters)-1-i] = L(partner[byte(letter)])
	}
	return dst
}

// isCanonical reports whether a motif sorts no later than its reverse complement.
func isCanonical[L kmp.Letter](motif []L) bool {
	for i, letter := range motif {
		if other := L(partner[byte(motif[len(motif)-1-i])]); letter != other {
			return letter < other
		}
	}
	return true
}

func spell[L kmp.Letter](letters []L) string {
	if narrow, ok := any(letters).([]byte); ok {
		return string(narrow)
	}
	return string(any(letters).([]rune))
}

func lengthOf(store *seq.Store, record int) int {
	start, end := store.Span(record)
	return end - start
}

// shortestFirst orders the records by length. A motif that may miss m records
// is in one of any m+1, so only the shortest m+1 need to propose motifs.
func shortestFirst(store *seq.Store) []int {
	order := make([]int, store.RecordCount())
	for record := range order {
		order[record] = lengthOf(store, record)<<32 | record
	}
	slices.Sort(order)
	for i := range order {
		order[i] &= 1<<32 - 1
	}
	return order
}

// background is each motif letter's share of the store.
func background(store *seq.Store) map[rune]float64 {
	shares, total := map[rune]float64{}, 0.0
	for letter, count := range store.Composition() {
		if letter = fold(store.Alphabet, letter); letter != blank {
			shares[letter] += float64(count)
			total += float64(count)
		}
	}
	for letter := range shares {
		shares[letter] /= total
	}
	return shares
}
