//! Image algorithms on array views.
