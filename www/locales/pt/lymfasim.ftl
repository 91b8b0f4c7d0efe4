# lymfasim
