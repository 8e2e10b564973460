package seqio

import "strings"

// endMark measures the "5'-" or "-3'" that data starts with, in any of the
// ways that word processors spell them. end is '5' or '3', and size 0 if there
// is none.
func endMark(data []byte) (size int, end byte) {
	const dashes, primes = "-‐‑–—−", "'′’‘`´ʹ"
	if len(data) == 0 || isLetter(data[0]) || data[0] == ' ' {
		return 0, 0
	}
	rest := data
	if first := data[0]; first == '-' || first > '~' {
		var dashed bool
		if rest, dashed = cutAny(rest, dashes); dashed {
			rest = trimBlanks(rest)
		}
	}
	if len(rest) == 0 || rest[0] != '5' && rest[0] != '3' {
		return 0, 0
	}
	end = rest[0]
	rest, primed := cutAny(rest[1:], primes)
	if !primed {
		return 0, 0
	}
	rest, _ = cutAny(trimBlanks(rest), dashes)
	return len(data) - len(trimBlanks(rest)), end
}

func cutAny(data []byte, chars string) (rest []byte, found bool) {
	if char, size := decode(data); size > 0 && strings.ContainsRune(chars, char) {
		return data[size:], true
	}
	return data, false
}

// numberSize measures the position number that data starts with, such as
// "61", "1,021", "1-60" or the "2." of a list.
func numberSize(data []byte) int {
	n := 1
	for ; n < len(data); n++ {
		b, next := data[n], data[n+1:]
		switch {
		case isDigit(b):
		case (b == ',' || b == '.' || b == '-') && len(next) > 0 && isDigit(next[0]):
			if size, _ := endMark(data[n:]); size > 0 {
				return n
			}
		case (b == '.' || b == ':' || b == ')') && blankSize(next) > 0:
			return n + 1
		default:
			return n
		}
	}
	return n
}
