function out = implay(frames, rate)
% Step through frames with a slider, or play them, in the viewer.
%
% implay(I)          M-by-N-by-K, M-by-N-by-1-by-K or M-by-N-by-3-by-K, or the frames of a movie
% implay(I, rate)    in frames a second; 20 if not given
% f = implay(...)
%
% Example:
%     implay(rand(32, 32, 5))
arguments
    frames {mustBeNonempty}
    rate (1, 1) double {mustBePositive} = 20
end
if isstruct(frames)
    frames = cat(4, frames.cdata);
end
validateattributes(frames, {'numeric', 'logical'}, {'real'}, '', 'I');
if ndims(frames) < 4
    frames = permute(frames, [1 2 4 3]);
end
f = imtool(frames(:, :, :, 1));
set(f, 'Name', 'Movie Player', 'Position', max(f.Position + [0 0 0 60], [0 0 300 0]));
[picture, count] = deal(findall(f, 'Type', 'image'), size(frames, 4));
slider = uicontrol(f, 'Style', 'slider', 'Min', 1, 'Max', max(count, 2), 'Value', 1, ...
    'Position', [80, 8, f.Position(3) - 90, 22], 'Callback', @(slider, ~) show(min(round(slider.Value), count)));
uicontrol(f, 'Style', 'togglebutton', 'String', 'Play', 'Position', [10 8 60 22], 'Callback', @play);
if nargout > 0
    out = f;
end

    function show(k)
        picture.CData = frames(:, :, :, k);
        slider.Value = k;
    end

    function play(button, ~)
        while isgraphics(button) && button.Value == 1
            show(mod(slider.Value, count) + 1);
            button.Value = slider.Value < count;
            pause(1 / rate);
        end
    end
end
