% Convolution quadrature as it is usually written: N + 1 points on one circle, in double.
% It shares no code with ttr, and saves its results for test_audit_files.py.

N = 200;
T = 2;
dt = T / N;
K = @(s) 1 ./ sqrt(s);
delta = @(z) (1 - z) + (1 - z) .^ 2 / 2;

n = (0:N)';
t = n * dt;
g = t .^ 3 .* exp(-t);
lambda = eps ^ (1 / (2 * N + 1));
symbol = K(delta(lambda * exp(-2i * pi * n / (N + 1))) / dt);

w = ifft(symbol) ./ lambda .^ n;  % Complex, with imaginary parts that are all error.
row = real(w)';
summed = [t, filter(real(w), 1, g)];
cyclic = real(ifft(symbol .* fft(lambda .^ n .* g)) ./ lambda .^ n);
early = row(2:end);

save complex.txt w
save -ascii -double row.txt row
dlmwrite('short.txt', row, 'precision', 8);
save -ascii -double early.txt early
csvwrite('summed.csv', summed);
save cyclic.txt cyclic
