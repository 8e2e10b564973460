package search

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kmplab/kmplab/kmp"
	"github.com/kmplab/kmplab/kmp/message"
)

// element is a class, repeated from least to most times.
type element struct {
	class       class
	least, most int
}

// pattern is a parsed pattern.
type pattern struct {
	name, text string
	elements   []element
	// letters spells the pattern out, folded; nil if it has a bracket or a range.
	letters []rune
	dropped string // what was passed over, for a note
}

// A cut mark shows where an enzyme cuts, as in G^AATTC.
const cutMarks = "^/|_↓↑▼▲"

const primes = "'′’`´"

var lineBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (r rules) parse(text string) (pattern, error) {
	// Even spelled with dashes and brackets, nothing within the limit is this long.
	if len(text) > 32*message.MaxPatternLength {
		return pattern{}, errTooLong(utf8.RuneCountInString(text))
	}
	p := parser{rules: r, pattern: pattern{text: text}, input: []rune(text), literal: true}
	if r.alphabet == message.Text {
		for _, letter := range lineBreaks.Replace(text) {
			p.add(r.classOf(letter), letter)
		}
	} else if err := p.parseElements(); err != nil {
		return pattern{}, err
	}
	if !p.literal {
		p.letters = nil
	}
	return p.pattern, p.checkSize()
}

func errTooLong(letters int) error {
	return fmt.Errorf("the pattern has %s letters, and the limit is %s", message.Number(letters), message.Number(message.MaxPatternLength))
}

func (p *pattern) checkSize() error {
	shortest, longest, forms := 0, 0, 1
	for _, e := range p.elements {
		shortest, longest = shortest+e.least, longest+e.most
		forms = min(forms*(e.most-e.least+1), message.MaxPatternForms+1)
	}
	switch {
	case len(p.elements) == 0:
		return kmp.ErrEmptyPattern
	case shortest == 0:
		return errors.New("the pattern could match no letters at all; let one repeat start from 1")
	case longest > message.MaxPatternLength:
		return errTooLong(longest)
	case forms > message.MaxPatternForms:
		return fmt.Errorf("the spacers allow more than %s combinations of lengths, which is the limit; narrow their ranges", message.Number(message.MaxPatternForms))
	}
	return nil
}

type parser struct {
	rules
	pattern
	input      []rune
	at         int
	literal    bool
	repeatable bool
}

func (p *parser) add(c class, letter rune) {
	p.elements, p.letters, p.repeatable = append(p.elements, element{c, 1, 1}), append(p.letters, p.fold(letter)), true
}

func (p *parser) fault(at int, format string, args ...any) error {
	return fmt.Errorf("“%c” at position %s %s", p.input[at], message.Number(at+1), fmt.Sprintf(format, args...))
}

func (p *parser) parseElements() error {
	for ; p.at < len(p.input); p.at++ {
		var err error
		switch letter := p.input[p.at]; {
		case unicode.IsSpace(letter), unicode.Is(unicode.Pd, letter), unicode.Is(unicode.Cf, letter):
		case letter == '.' && p.at == len(p.input)-1 && p.alphabet == message.Protein: // PROSITE ends so
		case p.skipEllipsis():
		case (letter == '5' || letter == '3') && p.at+1 < len(p.input) && strings.ContainsRune(primes, p.input[p.at+1]):
			err = p.parseEnd()
		case strings.ContainsRune(cutMarks, letter) && p.alphabet == message.DNA:
			p.dropped = "a cut mark"
		case letter == '[':
			err = p.parseClass(']', false)
		case letter == '{':
			err = p.parseClass('}', true)
		case letter == '(':
			err = p.parseRepeat()
		case p.classOf(letter).breadth() == 0:
			err = p.foreign(p.at)
		default:
			p.add(p.classOf(letter), letter)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (p *parser) foreign(at int) error {
	if p.alphabet == message.Protein {
		return p.fault(at, "is not an amino acid; use one-letter codes, and X for any")
	}
	return p.fault(at, "is not a DNA letter; use A, C, G, T, U or an IUPAC code such as N")
}

// skipEllipsis passes over the dots of a catalogue's 5′...GAATTC...3′. Dots between
// bases may mean a spacer, so they are not passed over.
func (p *parser) skipEllipsis() bool {
	const dots = ".… "
	if !strings.ContainsRune(dots, p.input[p.at]) {
		return false
	}
	end := p.at
	for end < len(p.input) && strings.ContainsRune(dots, p.input[end]) {
		end++
	}
	if len(p.elements) == 0 && p.dropped != "" || end+1 < len(p.input) && p.input[end] == '3' && strings.ContainsRune(primes, p.input[end+1]) {
		p.at = end - 1
		return true
	}
	return false
}

// parseEnd passes over 5' and 3'.
func (p *parser) parseEnd() error {
	if (p.input[p.at] == '5') != (len(p.elements) == 0) {
		return p.fault(p.at, "marks the wrong end; write one strand, from 5′ to 3′")
	}
	if p.at++; p.dropped == "" {
		p.dropped = "a 5′ or 3′ mark"
	}
	return nil
}

// enclosed moves to the closing bracket and gives what lies before it.
func (p *parser) enclosed(closing rune) ([]rune, error) {
	open, length := p.at, slices.Index(p.input[p.at:], closing)
	if length < 0 {
		return nil, p.fault(open, "is never closed with “%c”", closing)
	}
	p.at += length
	return p.input[open+1 : p.at], nil
}

func (p *parser) parseClass(closing rune, negated bool) error {
	open := p.at
	members, err := p.enclosed(closing)
	if err != nil {
		return err
	}
	var c class
	for i, letter := range members {
		member := p.classOf(letter)
		if member.breadth() == 0 && !unicode.IsSpace(letter) {
			return p.foreign(open + 1 + i)
		}
		c.upper, c.lower = c.upper|member.upper, c.lower|member.lower
	}
	// With case on, {T} is any other capital, as N is any capital.
	if negated && c.upper != 0 {
		c.upper = p.anything() &^ c.upper
	}
	if negated && c.lower != 0 {
		c.lower = p.anything() &^ c.lower
	}
	if c.breadth() == 0 {
		return p.fault(open, "opens a class that allows no letter")
	}
	p.add(c, 0)
	p.literal = false
	return nil
}

func (p *parser) parseRepeat() error {
	open := p.at
	inside, err := p.enclosed(')')
	if err != nil {
		return err
	}
	number := func(text string) (int, error) { return strconv.Atoi(strings.TrimSpace(text)) }
	// REBASE gives cuts outside the site so: GGTCTC(1/5).
	if top, bottom, isCut := strings.Cut(string(inside), "/"); isCut {
		_, topErr := number(top)
		if _, err := number(bottom); err == nil && topErr == nil {
			p.dropped = "a cut mark"
			return nil
		}
	}
	low, high, isRange := strings.Cut(string(inside), ",")
	if !isRange {
		high = low
	}
	least, leastErr := number(low)
	most, mostErr := number(high)
	switch {
	case !p.repeatable:
		return p.fault(open, "has no letter before it to repeat")
	case leastErr != nil || mostErr != nil || least < 0:
		return p.fault(open, "must hold a count or a range, as in N(6) or N(15,19)")
	case least > most:
		return p.fault(open, "holds a range that runs backwards; write (%d,%d)", most, least)
	case most > message.MaxPatternLength:
		return errTooLong(most)
	}
	last := len(p.elements) - 1
	p.elements[last].least, p.elements[last].most, p.repeatable = least, most, false
	if p.literal = p.literal && least == most && len(p.letters) <= message.MaxPatternLength; p.literal {
		letter := p.letters[len(p.letters)-1]
		p.letters = append(p.letters[:len(p.letters)-1], []rune(strings.Repeat(string(letter), least))...)
	}
	return nil
}

// eachForm calls visit with the classes of each way to choose the repeats. The
// slice is reused.
func (p *pattern) eachForm(visit func([]class)) {
	var extend func(form []class, rest []element)
	extend = func(form []class, rest []element) {
		for i, e := range rest {
			for range e.least {
				form = append(form, e.class)
			}
			for range e.most - e.least {
				extend(form, rest[i+1:])
				form = append(form, e.class)
			}
		}
		visit(form)
	}
	extend(nil, p.elements)
}
