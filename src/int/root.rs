//! Integer square roots.
