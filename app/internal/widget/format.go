package widget

import (
	"math"
	"strconv"
	"unicode"

	"github.com/kmplab/kmplab/kmp/message"
)

// Decimal writes x with a fixed number of decimals.
func Decimal(x float64, decimals int) string { return strconv.FormatFloat(x, 'f', decimals, 64) }

// Roughly writes an estimate that is not negative: 1,234 or 12 or 1.2 or 0.012 or 1.2e-07.
func Roughly(x float64) string {
	if 9.95 <= x && x < 1e15 {
		return message.Number(int(math.Round(x)))
	}
	return strconv.FormatFloat(x, 'g', 2, 64)
}

// Duration writes milliseconds in the unit that suits them.
func Duration(ms float64) string {
	switch {
	case ms < 1:
		return "under 1 ms"
	case ms < 1000:
		return Decimal(ms, 0) + " ms"
	case ms < 90_000:
		return Decimal(ms/1000, 1) + " s"
	case ms < 5_400_000:
		return Decimal(ms/60_000, 0) + " min"
	}
	return Roughly(ms/3_600_000) + " h"
}

// Glyph is a letter as shown in a cell of its own, where a blank would be lost.
func Glyph(letter rune) string {
	switch {
	case letter == ' ':
		return "␣"
	case letter == '\n':
		return "↵"
	case letter == '\t':
		return "⇥"
	case unicode.IsSpace(letter) || !unicode.IsGraphic(letter):
		return "▯"
	case unicode.IsMark(letter):
		return "◌" + string(letter)
	}
	return string(letter)
}

// RecordName tells records with the same id apart.
func RecordName(id string, copyNumber int) string {
	if id == "" {
		id = "(no id)"
	}
	if copyNumber > 1 {
		return id + " (" + message.Number(copyNumber) + ")"
	}
	return id
}
