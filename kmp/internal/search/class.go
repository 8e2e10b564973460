package search

import (
	"math/bits"
	"unicode"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// class is what one position of a pattern accepts: in DNA and protein a set for
// each case, and in text one letter.
type class struct {
	upper, lower seq.Set
	letter       rune
}

func (c class) complement() class {
	return class{upper: c.upper.Complement(), lower: c.lower.Complement()}
}

// breadth is the number of bases or amino acids accepted; 0 in text.
func (c class) breadth() int { return bits.OnesCount32(uint32(c.upper | c.lower)) }

// rules say how letters compare.
type rules struct {
	alphabet      message.Alphabet
	caseSensitive bool
}

// fold gives one letter for all those that compare equal.
func (r rules) fold(letter rune) rune {
	if r.alphabet == message.DNA && (letter == 'U' || letter == 'u') {
		letter -= 'U' - 'T'
	}
	switch {
	case r.caseSensitive:
		return letter
	case r.alphabet == message.Text:
		return unicode.ToLower(unicode.ToUpper(letter))
	}
	return unicode.ToUpper(letter)
}

// classOf is the class of a pattern letter; it accepts nothing if the letter is
// outside the alphabet.
func (r rules) classOf(letter rune) class {
	if r.alphabet == message.Text {
		return class{letter: r.fold(letter)}
	}
	set := seq.SetOf(r.alphabet, letter)
	switch {
	case !r.caseSensitive || !unicode.IsLetter(letter):
		return class{upper: set, lower: set}
	case unicode.IsLower(letter):
		return class{lower: set}
	}
	return class{upper: set}
}

// accepts reports whether c allows everything that a sequence letter may stand for.
func (r rules) accepts(c class, letter rune) bool {
	if r.alphabet == message.Text {
		return r.fold(letter) == c.letter
	}
	set, allowed := seq.SetOf(r.alphabet, letter), c.upper
	if letter >= 'a' {
		allowed = c.lower
	}
	return set != 0 && set&^allowed == 0
}

// anything is what N or X stands for.
func (r rules) anything() seq.Set {
	if r.alphabet == message.Protein {
		return seq.AnyAminoAcid
	}
	return seq.AnyBase
}
