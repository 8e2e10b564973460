package seq

// kernelSlack is how far past its last letter [stageLines] may write.
const kernelSlack = 128

func isLetter(b byte) bool { return (b|caseBit)-'a' < 26 }

// stageLines copies letters from src to dst, passing over line ends, until it
// has written room of them or meets anything else. The kernel takes the bulk,
// and this loop the last bytes, where a whole vector would not fit.
func stageLines(dst, src []byte, room int) (read, written, lines int) {
	read, written, lines = stageBulk(dst, src, room)
	for ; read < len(src) && written < room; read++ {
		switch b := src[read]; {
		case isLetter(b):
			dst[written] = b
			written++
		case b == '\n':
			lines++
		case b != '\r' || read+1 == len(src) || src[read+1] != '\n':
			return read, written, lines
		}
	}
	return read, written, lines
}

// lineEnd is the length of the line end that starts with the bytes a and b, or 0.
func lineEnd(a, b byte) int {
	switch {
	case a == '\n':
		return 1
	case a == '\r' && b == '\n':
		return 2
	}
	return 0
}
