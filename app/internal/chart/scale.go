package chart

import "math"

// scale maps values from least to most onto pixels from start to end.
type scale struct {
	least, most float64
	start, end  float64
	log         bool
	ticks       []tick
}

type tick struct {
	value float64
	label string // empty for a minor tick
}

func (s *scale) at(value float64) float64 {
	share := (value - s.least) / (s.most - s.least)
	if s.log {
		share = math.Log(value/s.least) / math.Log(s.most/s.least)
	}
	return s.start + share*(s.end-s.start)
}

// shows reports whether a value has a place: a log scale has none for zero.
func (s *scale) shows(value float64) bool { return !s.log || value > 0 }

// newScale covers least to most with about as many labels as there is room for.
// A linear scale starts at zero, so that lengths on it are in proportion, and
// with whole set its ticks are whole numbers.
func newScale(least, most float64, log, whole bool, room int) scale {
	room = max(room, 2)
	if least > most || most <= 0 { // no data, or only zeros
		least, most = 1, 1
	}
	if log {
		return logScale(least, most, room)
	}
	step := roundUp(most / float64(room))
	if whole {
		step = max(step, 1)
	}
	s := scale{most: math.Ceil(most/step-1e-9) * step}
	for i := 0.0; i*step < s.most+step/2; i++ {
		s.ticks = append(s.ticks, tick{i * step, tickLabel(i*step, s.most)})
	}
	return s
}

func logScale(least, most float64, room int) scale {
	s := scale{log: true, least: roundDown(least), most: roundUp(most)}
	if s.most <= s.least*1.01 {
		s.least, s.most = roundDown(least*0.9), roundUp(most*1.1)
	}
	// Too wide a range for labels at 2 and 5 goes from one labelled power of ten to another.
	fine, labelEvery := 3*math.Log10(s.most/s.least) <= float64(max(room, 4)), 1
	first, last := int(math.Floor(math.Log10(s.least)+1e-9)), int(math.Ceil(math.Log10(s.most)-1e-9))
	if !fine {
		labelEvery = (last - first + room - 1) / room
		last += (labelEvery - (last-first)%labelEvery) % labelEvery
		s.least, s.most = math.Pow10(first), math.Pow10(last)
	}
	for power := first; power <= last; power++ {
		for digit := 1; digit <= 9; digit++ {
			t := tick{value: float64(digit) * math.Pow10(power)}
			if digit == 1 && (power-first)%labelEvery == 0 || fine && (digit == 2 || digit == 5) {
				t.label = tickLabel(t.value, t.value)
			}
			if s.least*0.99 <= t.value && t.value <= s.most*1.01 && (labelEvery == 1 || digit == 1) {
				s.ticks = append(s.ticks, t)
			}
		}
	}
	return s
}

// roundUp and roundDown go to the next of 1, 2 and 5 times a power of ten.
func roundUp(x float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(x))))
	for _, digit := range []float64{1, 2, 5} {
		if digit*unit >= x*(1-1e-9) {
			return digit * unit
		}
	}
	return 10 * unit
}

func roundDown(x float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(x))))
	for _, digit := range []float64{10, 5, 2} {
		if digit*unit <= x*(1+1e-9) {
			return digit * unit
		}
	}
	return unit
}
