package lesson

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/kmplab/kmplab/app/internal/widget"
)

// Prose is a sentence in which the user's letters are fenced off, so that they
// can be set in another type. [widget.Glyph] keeps the fence out of the letters.
type Prose string

const fence = "\x00"

// Parts alternates between words and letters, starting with words.
func (p Prose) Parts() []string { return strings.Split(string(p), fence) }

// Plain puts the letters in quotation marks. It is not String, which Sprintf
// would call on prose within prose.
func (p Prose) Plain() string {
	parts := p.Parts()
	for i := 1; i < len(parts); i += 2 {
		parts[i] = "“" + parts[i] + "”"
	}
	return strings.Join(parts, "")
}

// Quote makes letters a part of some [Prose].
func Quote(letters ...rune) string { return fence + spell(letters...) + fence }

func spell(letters ...rune) string {
	var spelled strings.Builder
	for _, letter := range widget.Abridge(letters) {
		spelled.WriteString(widget.Glyph(letter))
	}
	return spelled.String()
}

// Notation is a way to number letters and name things. Its value is the number
// of a string's first letter.
type Notation int

// The notations.
const (
	LPS  Notation = 0
	CLRS Notation = 1
)

var textbookNames = [][2]string{{"text[", "T["}, {"pattern[", "P["}, {"lps[", "π["}}

// Words puts a template into the notation: of each {a|b}, LPS takes a and CLRS b.
func (n Notation) Words(template string) string {
	var words strings.Builder
	for template != "" {
		plain, rest, _ := strings.Cut(template, "{")
		choice, rest, _ := strings.Cut(rest, "}")
		first, second, _ := strings.Cut(choice, "|")
		words.WriteString(plain)
		words.WriteString([]string{first, second}[n])
		template = rest
	}
	result := words.String()
	if n == CLRS {
		for _, name := range textbookNames {
			result = strings.ReplaceAll(result, name[0], name[1])
		}
	}
	return result
}

// Say fills in a template for [Notation.Words], as Sprintf does.
func (n Notation) Say(template string, values ...any) Prose {
	return Prose(fmt.Sprintf(n.Words(template), values...))
}

// Of is the number that an offset goes by.
func (n Notation) Of(offset int) int { return offset + int(n) }

func (n Notation) label(offset int) string { return strconv.Itoa(n.Of(offset)) }

// variable shows a value, and what the step makes of it if that differs.
func (n Notation) variable(name string, before, after int) Figure {
	value := strconv.Itoa(before)
	if after != before {
		value += " → " + strconv.Itoa(after)
	}
	return Figure{n.Words(name), value}
}

// NotBorder says why the first and last length letters are not a border.
func NotBorder(letters []rune, length int) Prose {
	return LPS.Say("%s is a prefix, but the suffix of that length is %s", Quote(letters[:length]...), Quote(letters[len(letters)-length:]...))
}
