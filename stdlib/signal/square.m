function y = square(t, varargin)
% A square wave between 1 and -1, with the period 2 pi.
%
% y = square(t)
% y = square(t, duty)    it is 1 for this percentage of each period; 50
%
% Example:
%     y = square(0:7)
duty = with_defaults(varargin, 50);
validateattributes(duty, {'numeric'}, {'scalar', 'real'}, '', 'The duty');
y = 2 * (mod(as_float(t), 2 * pi) < 2 * pi * double(duty) / 100) - 1;
end
