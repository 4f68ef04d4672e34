% The textbook algorithm for s^0.3 on a Gaussian, with the optimal TTR of order 4. Arguments: N, T and the output,
% which gets the pairs of t and u as raw doubles.
N = str2double(argv(){1});
T = str2double(argv(){2});
c = [0.89442719099991588, 0.68328157299974764, 0.61114561800016824];
n = 0:N;
t = n * (T / N);
g = exp(-(t - 5).^2);

radius = eps^(1 / (2 * N + 1));
damping = radius.^n;
d = 1 - radius * exp(-2i * pi / (N + 1) * (0:floor((N + 1) / 2)));
delta = d .* (1 + d .* (1 / 2 + d .* (c(1) / 4 + d .* (c(2) / 8 + d * (c(3) / 16)))));
K = (delta * (N / T)).^0.3;
K = [K, conj(K(ceil((N + 1) / 2):-1:2))];
u = real(ifft(K .* fft(g .* damping))) ./ damping;

file = fopen(argv(){3}, "w");
fwrite(file, [t; u], "double");
fclose(file);
