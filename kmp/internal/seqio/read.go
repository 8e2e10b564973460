// Package seqio reads sequence files into a store, streaming.
package seqio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"github.com/kmplab/kmplab/kmp/internal/seq"
	"github.com/kmplab/kmplab/kmp/message"
)

// Source is one input, under the name that messages give it.
type Source struct {
	Name string
	io.Reader
}

// Result is what was read.
type Result struct {
	Store *seq.Store
	// Warnings lists whatever was dropped or guessed.
	Warnings []string
	// CouldBeList says that reading a record a line is plausible too.
	CouldBeList bool
}

// Read reads the sources, in order, into one store. It calls pause after each
// chunk of input, and stops on its error.
func Read(sources []Source, options message.LoadOptions, pause func() error) (Result, error) {
	b := seq.NewBuilder()
	for _, source := range sources {
		if err := readFASTA(b, source, pause); err != nil {
			return Result{}, fmt.Errorf("%s: %w", source.Name, err)
		}
	}
	store, err := b.Finish(pause)
	if err != nil {
		return Result{}, err
	}
	if store.Alphabet = options.Alphabet; store.Alphabet == "" {
		store.Alphabet = message.DNA
	}
	return Result{Store: store}, nil
}

func readFASTA(b *seq.Builder, source io.Reader, pause func() error) error {
	in := bufio.NewReaderSize(source, 1<<18)
	if magic, _ := in.Peek(2); string(magic) == "\x1f\x8b" {
		unzipped, err := gzip.NewReader(in)
		if err != nil {
			return err
		}
		in = bufio.NewReaderSize(unzipped, 1<<18)
	}
	for line, begun := 1, false; ; {
		first, err := in.Peek(1)
		if errors.Is(err, io.EOF) {
			if !begun {
				return errors.New("the file is empty")
			}
			return nil
		}
		if err = errors.Join(err, b.Err(), pause()); err != nil {
			return err
		}
		if first[0] == '>' {
			header, _ := in.ReadBytes('\n')
			id, description, _ := bytes.Cut(bytes.TrimSpace(header[1:]), []byte(" "))
			b.Begin(id, description)
			line, begun = line+1, true
			continue
		}
		if !begun {
			b.Begin([]byte("sequence"), nil)
			begun = true
		}
		data, _ := in.Peek(in.Buffered())
		taken, lines := b.AppendLines(data)
		if taken == 0 {
			return fmt.Errorf("line %d has %q, which is not a letter", line, data[0])
		}
		line += lines
		_, _ = in.Discard(taken) // they are buffered
	}
}
