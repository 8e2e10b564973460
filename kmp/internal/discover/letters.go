package discover

import (
	"math/bits"
	"slices"
	"unicode"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// blank stands for any letter that no motif has: an ambiguous one, or a gap.
const blank = 0

var plainBase, plainResidue = func() (base, residue [256]byte) {
	for i := range 256 {
		upper := byte(unicode.ToUpper(rune(i)))
		if set := seq.SetOf(message.DNA, rune(i)); bits.OnesCount32(uint32(set)) == 1 {
			base[i] = seq.Bases[seq.Code(upper)]
		}
		if bits.OnesCount32(uint32(seq.SetOf(message.Protein, rune(i)))) == 1 {
			residue[i] = upper
		}
	}
	return base, residue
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

// readFolded fills dst from a position of the store.
func readFolded(store *seq.Store, dst []rune, from int) {
	store.Runes(dst, from)
	for i, letter := range dst {
		dst[i] = fold(store.Alphabet, letter)
	}
}

func foldedRecord(store *seq.Store, record int) []rune {
	start, end := store.Span(record)
	letters := make([]rune, end-start)
	readFolded(store, letters, start)
	return letters
}

// reverseComplement is for folded DNA.
func reverseComplement(letters []rune) []rune {
	other := make([]rune, len(letters))
	for i, letter := range letters {
		other[len(letters)-1-i] = seq.Complement(letter, false)
	}
	return other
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

// sortedLetters are the keys of shares, in order.
func sortedLetters(shares map[rune]float64) (letters []rune) {
	for letter := range shares {
		letters = append(letters, letter)
	}
	sortBy(letters, func(a, b *rune) bool { return *a < *b })
	return letters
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
