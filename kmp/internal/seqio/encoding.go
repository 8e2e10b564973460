package seqio

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

const byteOrderMark = "\ufeff"

// windows1252 is the letters of bytes 0x80 to 0x9f. The rest are as in Latin-1.
var windows1252 = []rune("€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ")

// decode reads one character: as UTF-8 where that is valid, and else as
// Windows-1252. A character beyond ASCII of size 1 is therefore a guess.
func decode(data []byte) (char rune, size int) {
	char, size = utf8.DecodeRune(data)
	switch {
	case size != 1 || char < utf8.RuneSelf:
		return char, size
	case data[0] < 0xa0:
		return windows1252[data[0]-0x80], 1
	}
	return rune(data[0]), 1
}

// isWindows1252 reports whether what is valid UTF-8 in a head is so only by
// chance, as "é »" is with a no-break space.
func isWindows1252(head []byte) bool {
	valid, invalid := 0, 0
	for n := 0; utf8.FullRune(head[n:]); {
		char, size := utf8.DecodeRune(head[n:])
		if size > 1 {
			valid++
		} else if char >= utf8.RuneSelf {
			invalid++
		}
		n += size
		n += printable(head[n:], ' ')
	}
	return invalid > valid
}

// readChar takes one character, which must be there.
func (r *reader) readChar() rune {
	data := r.peek(utf8.UTFMax)
	if r.allWindows1252 && !hasPrefix(data, byteOrderMark) {
		data = data[:1]
	}
	char, size := decode(data)
	if size == 1 && char >= utf8.RuneSelf {
		r.note(guessedWindows1252, r.line)
	}
	r.skip(size)
	return char
}

// blankSize is the size of the blank that data starts with, or 0. Blanks are
// what a person cannot see, apart from line ends.
func blankSize(data []byte) int {
	if len(data) == 0 || '!' <= data[0] && data[0] <= '~' || data[0] == '\n' || data[0] == '\r' {
		return 0
	}
	if data[0] == ' ' {
		return 1
	}
	const endOfDOSFile, softHyphen, zeroWidthSpace, rightToLeftMark, wordJoiner = 0x1a, 0xad, 0x200b, 0x200f, 0x2060
	char, size := decode(data)
	if unicode.IsSpace(char) || zeroWidthSpace <= char && char <= rightToLeftMark ||
		char == endOfDOSFile || char == softHyphen || char == wordJoiner || char == '\ufeff' {
		return size
	}
	return 0
}

func trimBlanks(data []byte) []byte {
	for size := blankSize(data); size > 0; size = blankSize(data) {
		data = data[size:]
	}
	return data
}

// utf16Order is the byte order of a head in UTF-16, or nil. With no mark to go
// by, the zero halves of ASCII characters give it away.
func utf16Order(head []byte) (order binary.ByteOrder, marked bool) {
	switch {
	case hasPrefix(head, "\xff\xfe"):
		return binary.LittleEndian, true
	case hasPrefix(head, "\xfe\xff"):
		return binary.BigEndian, true
	}
	var zeros [2]int
	head = head[:min(len(head), 1024)]
	for i, b := range head {
		if other := min(i^1, len(head)-1); b == 0 && head[other] < utf8.RuneSelf {
			zeros[i%2]++
		}
	}
	switch most, least := max(zeros[0], zeros[1]), min(zeros[0], zeros[1]); {
	case most < 2 || most*20 < len(head) || most < least*8:
		return nil, false
	case most == zeros[1]:
		return binary.LittleEndian, false
	}
	return binary.BigEndian, false
}

// utf16Reader turns UTF-16 into UTF-8. It needs room for a whole character.
type utf16Reader struct {
	source *bufio.Reader
	order  binary.ByteOrder
}

func newUTF16Reader(source io.Reader, order binary.ByteOrder) utf16Reader {
	return utf16Reader{bufio.NewReaderSize(source, 1<<16), order}
}

func (u utf16Reader) Read(p []byte) (n int, err error) {
	units, err := u.source.Peek(4)
	if len(units) < 2 || err != nil && !errors.Is(err, io.EOF) {
		if len(units) == 1 && errors.Is(err, io.EOF) {
			err = errors.New("its UTF-16 text ends in the middle of a character; save it again, as UTF-8")
		}
		return 0, err
	}
	units, _ = u.source.Peek(u.source.Buffered())
	used := 0
	for used+2 <= len(units) && n+utf8.UTFMax <= len(p) {
		char := rune(u.order.Uint16(units[used:]))
		if utf16.IsSurrogate(char) {
			if used+4 <= len(units) {
				if char = utf16.DecodeRune(char, rune(u.order.Uint16(units[used+2:]))); char != utf8.RuneError {
					used += 2
				}
			} else if used > 0 {
				break // its other half may be yet to come
			}
		}
		n += utf8.EncodeRune(p[n:], char)
		used += 2
	}
	_, err = u.source.Discard(used)
	return n, err
}
