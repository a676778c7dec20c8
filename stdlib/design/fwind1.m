function h = fwind1(varargin)
% Design a 2-D FIR filter with a 1-D window.
%
% h = fwind1(Hd, win)           the window is turned about its centre
% h = fwind1(Hd, win1, win2)    win1 runs along the rows and win2 down the columns
% h = fwind1(f1, f2, Hd, ...)   Hd is given at these frequencies
%
% Example:
%     [f1, f2] = freqspace(11, 'meshgrid');
%     h = fwind1(double(hypot(f1, f2) < 0.5), hamming(11));
narginchk(2, 5);
response_count = 1 + 2 * (nargin > 3);
windows = varargin(response_count + 1:end);
cellfun(@(win) validateattributes(win, {'numeric'}, {'vector'}, '', 'A window'), windows);
if numel(windows) == 2
    window = windows{2}(:) * windows{1}(:).';
elseif isscalar(windows{1})
    window = windows{1};
else
    places = (1:numel(windows{1})) - (numel(windows{1}) + 1) / 2;
    window = interp1(places, windows{1}, hypot(places, places'), 'linear', 0);
end
h = fwind2(varargin{1:response_count}, window);
end
