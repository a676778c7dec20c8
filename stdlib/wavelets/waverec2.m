function X = waverec2(C, S, varargin)
% Rebuild an image from the result of wavedec2.
%
% X = waverec2(C, S, name)
% X = waverec2(C, S, LoR, HiR)
%
% Example:
%     [C, S] = wavedec2(magic(4), 2, 'haar');
%     X = waverec2(C, S, 'haar')
narginchk(3, 4);
X = appcoef2(C, S, varargin{:}, 0);
end
