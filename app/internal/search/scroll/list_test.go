package scroll

import "testing"

func hugeList() *List { return &List{Rows: 50_000_000, RowHeight: 30, Height: 300} }

func TestBothEndsCanBeReached(t *testing.T) {
	l := hugeList()
	l.Scrolled(tallest - 300)
	if _, end := l.Drawn(); end != l.Rows || l.RowAt(0) != l.Rows-10 {
		t.Errorf("at the bottom, rows %d to %d show", l.RowAt(0), end)
	}
	l.Scrolled(0)
	if l.RowAt(0) != 0 {
		t.Errorf("at the top, row %d shows", l.RowAt(0))
	}
}

func TestTheWheelMovesByExactRows(t *testing.T) {
	for _, row := range []int{7, 12_345_678, 49_999_900} {
		l := hugeList()
		l.ScrollTo(row)
		l.Scrolled(l.top + 90)
		l.Scrolled(l.top - 150)
		if got := l.RowAt(0); got != row-2 {
			t.Errorf("from row %d, three down and five up gave %d", row, got)
		}
	}
}

func TestDraggingTheBarGoesInProportion(t *testing.T) {
	l := hugeList()
	l.Scrolled((tallest - 300) / 2)
	if got := l.RowAt(150); got != l.Rows/2 {
		t.Errorf("halfway is row %d", got)
	}
}
