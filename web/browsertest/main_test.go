// Package browsertest tests the built site in Chromium, through its real controls.
package browsertest

import (
	"testing"

	"github.com/kmplab/kmplab/web/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }
