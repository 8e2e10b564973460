package seqio

// readText reads everything as one record, with a '\n' for each line end.
func (r *reader) readText() error {
	r.beginUnnamed()
	for !r.atEnd() {
		if err := r.readTextLine(); err != nil {
			return err
		}
		if r.skipLineEnd() {
			r.store.AppendRune('\n')
		}
	}
	return nil
}

// readTextRecords reads text under FASTA headers. Line ends count only between
// the lines of a record.
func (r *reader) readTextRecords() error {
	for lastLine := 0; !r.atEnd(); {
		var err error
		switch {
		case r.skipLineEnd():
		case r.at('>'):
			_, err = r.readHeader()
			lastLine = 0
		default:
			for ; 0 < lastLine && lastLine < r.line && err == nil; lastLine++ {
				if r.store.AppendRune('\n'); lastLine%bufferSize == 0 {
					err = r.pause()
				}
			}
			if lastLine = r.line; err == nil {
				err = r.readTextLine()
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// readTextLine adds the characters up to the line's end.
func (r *reader) readTextLine() error {
	for !r.atEnd() {
		switch first := r.data[0]; {
		case first == '\n' || first == '\r':
			return nil
		case first == 0:
			return errBinaryAt(r.line)
		case ' ' <= first && first <= '~':
			n := printable(r.data, ' ')
			r.store.Append(r.data[:n])
			r.skip(n)
		default:
			r.store.AppendRune(r.readChar())
		}
	}
	return nil
}
