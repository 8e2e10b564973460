package discover

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp/message"
)

// The logo's layout, in its own pixels.
const (
	logoColumn = 30
	logoLeft   = 46
	logoTop    = 10
	logoStack  = 110
	logoHeight = logoTop + logoStack + 26
)

// baseOutlines fill a square of 100, so that stacks are exact in any font.
var baseOutlines = map[string]string{
	"A": "M0 100L39 0H61L100 100H78L70 77H30L22 100ZM36 60H64L50 21Z",
	"C": "M98 26A52 50 0 1 0 98 74L79 65A30 32 0 1 1 79 35Z",
	"G": "M97 25A52 50 0 1 0 100 69V46H54V63H79A30 32 0 1 1 78 34Z",
	"T": "M0 0H100V18H61V100H39V18H0Z",
}

// logoColours are for a saved logo; on the page the style sheet follows the theme.
var logoColours = [...]string{"#007d5b", "#0b62a4", "#8f6a00", "#c24e00", "#3d4854"}

// colourOf gives bases a colour each. Amino acids are polar, basic, amide, acidic or other.
func colourOf(letter string, dna bool) int {
	groups := []string{"GSTYC", "KRH", "NQ", "DE"}
	if dna {
		groups = []string{"A", "C", "G", "T"}
	}
	if group := slices.IndexFunc(groups, func(group string) bool { return strings.Contains(group, letter) }); group >= 0 {
		return group
	}
	return len(groups)
}

// shape is an SVG element, kept so that the page and the saved file are drawn alike.
type shape struct {
	tag, text  string
	attributes []any
}

type logo struct {
	width  int
	shapes []shape
}

// newLogo stacks each column's letters to its information content: the
// alphabet's bits less the column's entropy.
func newLogo(columns [][]message.LetterShare, dna bool) logo {
	l, fullBits := logo{width: logoLeft + logoColumn*len(columns) + 4}, math.Log2(20)
	if dna {
		fullBits = 2
	}
	const bottom = logoTop + logoStack
	axes := fmt.Sprintf("M%d %dV%dH%d", logoLeft-4, logoTop, bottom+1, l.width)
	for bits := range int(fullBits) + 1 {
		y := bottom - int(logoStack*float64(bits)/fullBits)
		axes += fmt.Sprintf("M%d %dh-4", logoLeft-4, y)
		l.label(fmt.Sprint(bits), "x", logoLeft-16, "y", y+4)
	}
	l.add("path", "", "d", axes, "fill", "none", "stroke", "currentColor")
	l.label("bits", "transform", fmt.Sprintf("translate(14 %d) rotate(-90)", logoTop+logoStack/2))
	for i, column := range columns {
		x, y, bits := logoLeft+i*logoColumn, float64(bottom), fullBits
		l.label(fmt.Sprint(i+1), "x", x+logoColumn/2, "y", bottom+18)
		for _, part := range column {
			bits += part.Share * math.Log2(part.Share)
		}
		for _, part := range rarestFirst(column) {
			height := logoStack * part.Share * bits / fullBits
			y -= height
			l.letter(part.Letter, dna, fmt.Sprintf("translate(%d %.2f) scale(%.2f %.4f)", x+1, y, (logoColumn-2)/100.0, height/100))
		}
	}
	return l
}

func rarestFirst(column []message.LetterShare) []message.LetterShare {
	column = slices.Clone(column)
	sort.SliceStable(column, func(i, j int) bool { return column[i].Share < column[j].Share })
	return column
}

func (l *logo) add(tag, text string, attributes ...any) {
	l.shapes = append(l.shapes, shape{tag, text, attributes})
}

func (l *logo) label(text string, place ...any) {
	l.add("text", text, append(place, "font-size", 12, "text-anchor", "middle", "fill", "currentColor")...)
}

func (l *logo) letter(letter string, dna bool, transform string) {
	colour := colourOf(letter, dna)
	look := []any{"transform", transform, "fill", logoColours[colour], "data-colour", colour, "data-letter", letter}
	if dna {
		l.add("path", "", append(look, "d", baseOutlines[letter], "fill-rule", "evenodd")...)
	} else {
		l.add("text", letter, append(look, "x", 50, "y", 98, "font-size", 132, "font-weight", "bold", "text-anchor", "middle", "font-family", "monospace")...)
	}
}

func (l logo) frame() []any {
	return []any{"width", l.width, "height", logoHeight, "viewBox", fmt.Sprintf("0 0 %d %d", l.width, logoHeight), "font-family", "sans-serif"}
}

// file is the logo as an SVG document. Its only letters are bases or amino acids, which need no escaping.
func (l logo) file() string {
	var svg strings.Builder
	open := func(tag string, attributes []any) {
		svg.WriteString("<" + tag)
		for pair := range slices.Chunk(attributes, 2) {
			fmt.Fprintf(&svg, ` %v="%v"`, pair...)
		}
		svg.WriteString(">")
	}
	open("svg", append(l.frame(), "xmlns", "http://www.w3.org/2000/svg", "color", "#18212b"))
	svg.WriteString("\n<title>Sequence logo</title>\n" + `<rect width="100%" height="100%" fill="#fff"/>` + "\n")
	for _, shape := range l.shapes {
		open(shape.tag, shape.attributes)
		svg.WriteString(shape.text + "</" + shape.tag + ">\n")
	}
	return svg.String() + "</svg>\n"
}

// drawLogo draws nothing for text, which has no fixed alphabet to measure bits against.
func (s *State) drawLogo() app.UI {
	c, alphabet := &s.chosen, s.lab.Data.Alphabet
	return widget.If(alphabet != message.Text, func() app.UI {
		l := newLogo(c.sites.Columns, alphabet == message.DNA)
		shapes := widget.Each(l.shapes, func(_ int, shape shape) app.UI {
			return widget.SVG(shape.tag, shape.attributes...).Text(shape.text)
		})
		note := "Tall letters are the same in every record’s closest occurrence."
		if len(c.sites.Columns) < len(c.shown.Motif) {
			note = fmt.Sprintf("The first %d of %s positions.", len(c.sites.Columns), message.Number(len(c.shown.Motif)))
		}
		return widget.Panel("discover-logo", "Sequence logo",
			widget.SVG("svg", append(l.frame(), "role", "img", "aria-label", "Sequence logo of "+abridged(c.shown.Motif))...).Body(shapes...),
			app.Div().Class("row").Body(
				widget.Button("discover-svg", "Save as SVG", func() { s.lab.Download("logo.svg", "image/svg+xml", l.file()) }),
				app.Span().Class("muted", "grow").Text(note),
			),
		)
	})
}
