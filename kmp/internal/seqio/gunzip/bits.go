package gunzip

import (
	"encoding/binary"
	"errors"
	"io"
)

const inputSize = 1 << 16

// bitReader reads bits, lowest first. Past the end it reads zeros, so callers
// need only ask [bitReader.overrun] when they are done.
type bitReader struct {
	source    io.Reader
	sourceErr error
	at        int // in bits
	end       int // in bytes
	input     [inputSize + 8]byte
}

// peek returns at least the next 56 bits.
func (b *bitReader) peek() uint64 {
	if b.at>>3+8 > b.end {
		if b.fill(); b.at >= b.end*8 {
			return 0
		}
	}
	return binary.LittleEndian.Uint64(b.input[b.at>>3:]) >> (b.at & 7)
}

func (b *bitReader) fill() {
	if b.sourceErr != nil {
		return
	}
	b.end, b.at = copy(b.input[:], b.input[b.at>>3:b.end]), b.at&7
	for b.end < 8 && b.sourceErr == nil {
		var n int
		n, b.sourceErr = b.source.Read(b.input[b.end:inputSize])
		b.end += n
	}
	clear(b.input[b.end:][:8])
}

func (b *bitReader) take(bits int) int {
	value := b.peek() & (1<<bits - 1)
	b.at += bits
	return int(value)
}

func (b *bitReader) align() { b.at = (b.at + 7) &^ 7 }

func (b *bitReader) atEnd() bool {
	b.peek()
	return b.at >= b.end*8
}

func (b *bitReader) overrun() bool { return b.at > b.end*8 }

// cause is why there was an overrun.
func (b *bitReader) cause() error {
	if errors.Is(b.sourceErr, io.EOF) {
		return ErrTruncated
	}
	return b.sourceErr
}
