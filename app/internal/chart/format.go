package chart

import (
	"math"
	"strconv"
	"strings"

	"github.com/kmplab/kmplab/kmp/message"
)

// Number writes x with this many significant digits, or all of its whole part:
// 133,312 or 1.333 or 0.0042.
func Number(x float64, digits int) string {
	if x < 0 {
		return "−" + Number(-x, digits)
	}
	if x == 0 || x >= 1000 {
		return message.Number(int(math.Round(x)))
	}
	decimals := max(digits-1-int(math.Floor(math.Log10(x))), 0)
	text := strconv.FormatFloat(x, 'f', decimals, 64)
	if decimals > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

// describe gives a line's slope and R².
func (c *Chart) describe(l Line) string {
	slope := Number(l.Slope, 4)
	switch {
	case math.IsNaN(l.R2):
		return "slope 0 (constant)"
	case c.SlopeUnit != "":
		slope = Number(l.Slope*c.SlopeFactor, 3) + " " + c.SlopeUnit
	case math.Abs(l.Slope) < 1e-3:
		slope = strconv.FormatFloat(l.Slope, 'e', 2, 64)
	}
	return "slope " + slope + ", R² " + strconv.FormatFloat(l.R2, 'f', 4, 64)
}

// Value is a series' i-th value as a reader sees it, with its spread.
func (s *Series) Value(i int) string {
	if s.Low == nil {
		return Number(s.Y[i], 4)
	}
	return Number(s.Y[i], 3) + " (" + Number(s.Low[i], 3) + "–" + Number(s.High[i], 3) + ")"
}

// tickLabel shortens large numbers, all ticks of a linear axis in the same way.
func tickLabel(x, largest float64) string {
	switch {
	case x == 0:
	case largest >= 2e9:
		return Number(x/1e9, 6) + " G"
	case largest >= 2e6:
		return Number(x/1e6, 6) + " M"
	}
	return Number(x, 6)
}

// escape makes text safe in XML and HTML, and drops what XML forbids.
func escape(text string) string {
	var b strings.Builder
	for _, letter := range text {
		switch {
		case strings.ContainsRune(`&<>"`, letter):
			b.WriteString("&#" + strconv.Itoa(int(letter)) + ";")
		case letter >= ' ' && letter != 0xfffe && letter != 0xffff:
			b.WriteRune(letter)
		}
	}
	return b.String()
}
