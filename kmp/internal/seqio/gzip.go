package seqio

import (
	"bufio"
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
)

// maxGzipDepth allows for a web server that zipped a .gz file once more.
const maxGzipDepth = 2

var (
	errGzipCut     = errors.New("the gzip data is truncated: it ends too early; download or copy the file again")
	errGzipDamaged = errors.New("the gzip data is damaged; download or copy the file again")
	errAfterGzip   = errors.New("something else follows the gzip data; open zipped and unzipped files together instead of joining them")
)

func isGzip(head []byte) bool { return hasPrefix(head, "\x1f\x8b") }

// unzipper reads every member of a gzip file.
type unzipper struct {
	zipped   *bufio.Reader
	member   gzip.Reader
	inMember bool
	// unfinished says that the last member was a BGZF block with data. A
	// whole BGZF file ends with an empty one.
	unfinished bool
	notes      *notes
}

func newUnzipper(zipped io.Reader, notes *notes) *unzipper {
	return &unzipper{zipped: bufio.NewReaderSize(zipped, 1<<16), notes: notes}
}

func (u *unzipper) Read(p []byte) (n int, err error) {
	if !u.inMember {
		if err := u.nextMember(); err != nil {
			return 0, explainGzip(err)
		}
	}
	n, err = u.member.Read(p)
	u.unfinished = u.unfinished || n > 0 && hasPrefix(u.member.Extra, "BC")
	if err == io.EOF {
		u.inMember, err = false, nil
	}
	return n, explainGzip(err)
}

func (u *unzipper) nextMember() error {
	next, err := u.zipped.Peek(2)
	for len(next) > 0 && next[0] == 0 { // tapes and tar pad with zeros
		_, _ = u.zipped.Discard(1) // it is buffered
		next, err = u.zipped.Peek(2)
	}
	switch {
	case len(next) == 0:
		if u.unfinished {
			u.notes.note(unfinishedBGZF, 0)
		}
		return err
	case next[0] != 0x1f:
		return errAfterGzip
	}
	u.inMember, u.unfinished = true, false
	err = u.member.Reset(u.zipped)
	u.member.Multistream(false)
	return err
}

func explainGzip(err error) error {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errGzipCut
	case corrupt || errors.Is(err, gzip.ErrChecksum) || errors.Is(err, gzip.ErrHeader):
		return errGzipDamaged
	}
	return err
}
