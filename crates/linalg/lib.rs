//! Dense and sparse linear algebra as plain functions over faer.
