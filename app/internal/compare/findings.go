package compare

import (
	"math"
	"slices"
	"strings"

	"github.com/kmplab/kmplab/app/internal/chart"
	"github.com/kmplab/kmplab/app/internal/widget"
	"github.com/kmplab/kmplab/kmp/message"
)

// A finding says what a chart shows. Its wording follows the numbers, so that it
// stays true of a run that goes against the textbook.

func (s sweep) countFinding() string {
	switch {
	case len(s.points) == 1:
		return sentences(s.atEnd()+" "+list(s.featured(), func(id string) string {
			return nameOf(id) + " makes " + number(last(s.cost(id, comparisons))) + " comparisons"
		}), s.againstFormula())
	case s.Kind == message.CountByText:
		return sentences(s.growth(), s.againstFormula())
	}
	changes := list(s.featured(), func(id string) string {
		counts := s.cost(id, comparisons)
		return nameOf(id) + " goes from " + number(counts[0]/float64(s.N)) + " to " + number(last(counts)/float64(s.N))
	})
	span := "as the " + s.varied() + " goes from " + message.Number(s.points[0].X) + " to " + message.Number(last(s.points).X)
	return sentences(span+", "+changes+" comparisons per text letter"+s.plateau(), s.againstFormula())
}

// plateau says from what pattern length on the featured counts are all but level.
func (s sweep) plateau() string {
	const tolerance = 0.03
	from := 0
	for _, id := range s.featured() {
		counts := s.cost(id, comparisons)
		for slices.Max(counts[from:]) > slices.Min(counts[from:])*(1+tolerance) {
			from++
		}
	}
	if s.Kind != message.CountByPattern || 2*from >= len(s.points)-1 {
		return ""
	}
	return "; from " + message.Number(s.points[from].X) + " on, the length hardly matters (3% at most)"
}

func (s sweep) growth() string {
	xs, worstFit := s.of(func(p message.ComparePoint) float64 { return float64(p.X) }), 1.0
	slopes := list(s.featured(), func(id string) string {
		line, _ := chart.FitLine(xs, s.cost(id, comparisons))
		if !math.IsNaN(line.R2) {
			worstFit = min(worstFit, line.R2)
		}
		return nameOf(id) + " " + chart.Number(line.Slope, 4)
	})
	r2 := widget.Decimal(math.Floor(worstFit*1e4)/1e4, 4)
	if worstFit < 0.99 {
		return "a straight line fits only roughly (R² as low as " + r2 + "); by it, each further text letter costs " + slopes + " comparisons"
	}
	return "the work grows linearly with the text (R² at least " + r2 + "): each further letter costs " + slopes + " comparisons"
}

func (s sweep) againstFormula() string {
	if !s.hasExpectation() {
		return ""
	}
	gap := chart.Mean(s.cost(naive, comparisons))/chart.Mean(s.of(naiveExpected)) - 1
	const formula = " what its formula expects of random patterns"
	switch {
	case math.Abs(gap) < 0.00005:
		return "over all points naive is within 0.01% of" + formula
	case gap > 0:
		return "over all points naive is " + widget.Decimal(100*gap, 2) + "% above" + formula
	}
	return "over all points naive is " + widget.Decimal(-100*gap, 2) + "% below" + formula
}

func (s sweep) ratioFinding() string {
	others := slices.DeleteFunc(slices.Clone(s.Algorithms), func(id string) bool { return id == naive })
	shares := list(others, func(id string) string {
		share := nameOf(id) + " " + percent(chart.Mean(s.quotients(id, naive, comparisons)))
		if id == others[0] {
			return strings.Replace(share, nameOf(id), nameOf(id)+" makes", 1) + " of naive’s comparisons"
		}
		return share
	})
	if s.Kind == message.CountByAlphabet && len(s.points) > 1 {
		ratios := s.quotients(others[0], naive, comparisons)
		return sentences("with "+message.Count(s.points[0].X, "letter")+" "+nameOf(others[0])+" makes "+percent(ratios[0])+
			" of naive’s comparisons, and with "+message.Number(last(s.points).X)+" it makes "+percent(last(ratios)), s.hashNote())
	}
	return sentences("on average over "+message.Count(len(s.points), "point")+", "+shares, s.hashNote())
}

func (s sweep) hashNote() string {
	if !s.has(rabinKarp) {
		return ""
	}
	return "Rabin–Karp also checks " + number(chart.Mean(s.cost(rabinKarp, hashChecks))) + " hashes a search on average, which are not counted here"
}

func (s sweep) caseFinding() string {
	p := last(s.points)
	counts := list(s.featured(), func(id string) string {
		count := last(s.cost(id, comparisons))
		text := nameOf(id) + " makes " + number(count)
		if id == s.featured()[0] {
			text += " comparisons"
		}
		switch {
		case id == naive && count == naiveWorst(p):
			text += " (its worst case: m at each of n − m + 1 alignments)"
		case id == naive && count == alignments(p):
			text += " (its best case: one per alignment)"
		}
		return text
	})
	return sentences(s.atEnd()+" "+counts, s.linearOrNot())
}

// linearOrNot sorts the algorithms by their comparisons per text letter.
func (s sweep) linearOrNot() string {
	const mostIfLinear = 3 // which Z-jump comes to on AAA…AC
	var heavy, light []string
	var heaviest, heaviestLight float64
	for _, id := range s.Algorithms {
		perLetter := last(s.cost(id, searchCount)) / float64(s.N)
		if heaviest = max(heaviest, perLetter); perLetter > mostIfLinear {
			heavy = append(heavy, id)
		} else {
			light, heaviestLight = append(light, id), max(heaviestLight, perLetter)
		}
	}
	if len(heavy) == 0 {
		return "no search makes more than " + number(heaviest) + " per text letter"
	}
	verb := " make up to "
	if len(heavy) == 1 {
		verb = " makes "
	}
	text := "while searching, " + list(heavy, nameOf) + verb + number(heaviest) + " per text letter"
	if len(light) > 0 {
		text += ", against at most " + number(heaviestLight) + " for " + list(light, nameOf)
	}
	return text
}

func searchCount(c message.CompareCost) float64 { return c.Search }

// featured are the algorithms that a finding gives numbers for: naive and KMP,
// unless those were left out.
func (s sweep) featured() []string { return s.Algorithms[:min(len(s.Algorithms), 2)] }

func (s sweep) atEnd() string {
	article := "at a "
	if s.Kind == message.CountByAlphabet {
		article = "at an "
	}
	return article + s.varied() + " of " + message.Number(last(s.points).X) + ","
}

func last[T any](items []T) T { return items[len(items)-1] }
